"""Whether the libraries that scanning needs are installed."""

from importlib.util import find_spec

from exgen.acting import advice
from exgen.errors import ExgenError

_MODULES = ("cv2", "onnxruntime", "pi_heif", "rapidocr", "zxingcpp")


def can_scan() -> bool:
    return all(find_spec(module) for module in _MODULES)


def require_extra() -> None:
    if not can_scan():
        how = advice(
            command='Install it with: pip install "exgen[scan]", or in a checkout: pip install ".[scan]"',
            page="Ask whoever runs the server to install it.",
        )
        raise ExgenError(f"reading scans needs the extra exgen[scan]. {how}")
