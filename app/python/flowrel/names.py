"""Between the keys of JSON and the names of Python."""
import functools
import keyword
import re


@functools.cache
def snake_case(key: str) -> str:
    name = re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), key).replace("-", "_")
    return name + "_" if keyword.iskeyword(name) else name
