"""Load the pictures that banks and blueprints name, from inside their own folder only."""

import base64
import hashlib
import io
import warnings
from pathlib import Path

from generator import limits
from generator.errors import ExamsmithError, quoted
from generator.files import decode_text, read_bytes
from generator.typeset.svg import check_svg


def file_inside(folder: Path, name: str) -> Path:
    """Return the file that `name` means, refusing one outside `folder`, also through a link."""
    try:
        path = (folder / name.replace("\\", "/")).resolve()
        inside = path.is_relative_to(folder.resolve())
        exists = inside and path.is_file()
    except (OSError, ValueError, RuntimeError):
        inside, exists = True, False
    if not inside:
        problem = f"the picture {quoted(name)} lies outside this file's folder"
        raise ExamsmithError(problem, "Copy it into the folder, and name it from there")
    if not exists:
        raise ExamsmithError(f"there is no picture {quoted(name)}", f"Put it in {folder.resolve()}")
    return path


def read_svg(path: Path) -> str:
    return decode_text(read_bytes(path, limits.PICTURE_BYTES), str(path))


def picture_uri(path: Path) -> str:
    """Return a picture as a data URI of PNG, JPEG or SVG."""
    if path.suffix.lower() == ".svg":
        kind, data = "svg+xml", check_svg(read_svg(path)).encode()
    else:
        kind, data = _bitmap(read_bytes(path, limits.PICTURE_BYTES), path.name)
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def picture_key(uri: str) -> str:
    return hashlib.sha256(uri.encode()).hexdigest()[:16]


def _bitmap(data: bytes, name: str) -> tuple[str, bytes]:
    from PIL import Image

    too_large = ExamsmithError(
        f"{quoted(name)} is past the limit of {limits.PICTURE_PIXELS:,} pixels", "Scale it down"
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            image = Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP"))
        if image.width * image.height > limits.PICTURE_PIXELS:
            raise too_large
        image.load()
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        problem = f"{quoted(name)} is not a readable picture"
        raise ExamsmithError(problem, "Save it as PNG, JPEG or SVG") from None
    if image.format in ("PNG", "JPEG"):
        return image.format.lower(), data
    converted = io.BytesIO()
    image.convert("RGBA").save(converted, "PNG")
    return "png", converted.getvalue()
