"""Networks from files, and to them."""
import os
from typing import Any, cast

from .calls import call
from .commands import COMMANDS
from .network import Network
from .parts import part_from_json


def read(file: Any, /, **options: Any) -> Network:
    """The network in a file of any format, or in a data frame of arcs. Takes the options of `convert`."""
    data = call(COMMANDS["read"], [file], options)["network"]
    del data["format"], data["version"]
    return cast(Network, part_from_json("network", data))


def write(network: Network, file: str | os.PathLike[str], /, **options: Any) -> None:
    """In the format that the suffix names."""
    call(COMMANDS["convert"], [network, file], options)
