"""How likely is a network to carry its demand, when each link's capacity is random?

>>> flowrel.solve(flowrel.read("bridge.flowrel"), demand=3).reliability

Each command of flowrel-cli is a function here, with its options and its JSON keys in snake case.
"""
from ._core import version as __version__  # noqa: F401
from .errors import (BudgetExceeded as BudgetExceeded, Error as Error, FlowrelWarning as FlowrelWarning,  # noqa: F401
                     InputError as InputError, Unsupported as Unsupported)
from .exchange import (from_networkx as from_networkx, from_pandas as from_pandas,  # noqa: F401
                       to_networkx as to_networkx, to_pandas as to_pandas)
from .files import read as read, write as write  # noqa: F401
from .network import Network as Network  # noqa: F401
from .parts import (Arc as Arc, Node as Node, Part as Part, Sink as Sink, Source as Source,  # noqa: F401
                    Traffic as Traffic)
from .result import Result as Result  # noqa: F401
from .studies import *  # noqa: F401, F403
