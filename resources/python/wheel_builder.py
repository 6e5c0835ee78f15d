"""The build backend of `pip install`. It needs only what Debian has: CMake builds the module, and this packs it."""
import base64
import hashlib
import pathlib
import re
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
import zipfile

ROOT = pathlib.Path(__file__).resolve().parents[2]


def _version() -> str:
    return str(re.findall(r"project\(Flowrel VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0])


def _metadata() -> str:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    lines = ["Metadata-Version: 2.1", "Name: flowrel", f"Version: {_version()}", f"Summary: {project['description']}",
             "License: GPL-3.0-only", f"Requires-Python: {project['requires-python']}"]
    for extra, packages in project["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}", *(f'Requires-Dist: {one}; extra == "{extra}"' for one in packages)]
    return "\n".join(lines) + "\n"


def _built_files() -> dict[str, bytes]:
    subprocess.run([ROOT / "run", "install-packages-for-python"], check=True)
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["cmake", "-S", ROOT, "--preset", "default", "-B", build, "-DFLOWREL_TESTS=OFF",
                        "-DCMAKE_SKIP_RPATH=ON", f"-DPython3_EXECUTABLE={sys.executable}"], check=True)
        subprocess.run(["cmake", "--build", build, "--target", "flowrel-python"], check=True)
        return {f"flowrel/{file.name}": file.read_bytes()
                for file in sorted(pathlib.Path(build, "python/flowrel").iterdir()) if file.is_file()}


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    about = f"flowrel-{_version()}.dist-info"
    files = _built_files() | {
        f"{about}/METADATA": _metadata().encode(),
        f"{about}/LICENSE": (ROOT / "LICENSE").read_bytes(),
        f"{about}/WHEEL": f"Wheel-Version: 1.0\nGenerator: flowrel\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()}
    record = "".join(f"{path},sha256={_digest(content)},{len(content)}\n" for path, content in files.items())
    name = f"flowrel-{_version()}-{tag}.whl"
    with zipfile.ZipFile(pathlib.Path(wheel_directory, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, content in (files | {f"{about}/RECORD": f"{record}{about}/RECORD,,\n".encode()}).items():
            wheel.writestr(path, content)
    return name


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    about = pathlib.Path(metadata_directory, f"flowrel-{_version()}.dist-info")
    about.mkdir()
    (about / "METADATA").write_text(_metadata())
    return about.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"flowrel-{_version()}"
    subprocess.run(["git", "archive", f"--prefix={stem}/", f"--add-virtual-file={stem}/PKG-INFO:{_metadata()}", "-o",
                    pathlib.Path(sdist_directory, f"{stem}.tar.gz").resolve(), "HEAD"], cwd=ROOT, check=True)
    return f"{stem}.tar.gz"
