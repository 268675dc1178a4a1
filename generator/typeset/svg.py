"""Accept an author's SVG only if it is self-contained and inert."""

import re
from xml.etree import ElementTree

from generator.errors import ExamsmithError

_NAMESPACE = "http://www.w3.org/2000/svg"
_INSIDE = re.compile(r"\s*(#|data:image/(png|jpeg|gif);)")
_OUTSIDE_STYLE = re.compile(r"""url\(\s*['"]?\s*(?!['"#\s]|data:)|@import""", re.IGNORECASE)


def check_svg(svg: str) -> str:
    """Return the SVG without its XML declaration, which may name an encoding that it has left."""
    svg = re.sub(r"^\s*<\?xml[^>]*\?>\s*", "", svg)
    if "<!ENTITY" in svg:
        raise ExamsmithError("the SVG defines entities", "Save it as plain SVG")
    if not re.search(r"<svg[^>]*\sxmlns\s*=", svg):
        svg = svg.replace("<svg", f'<svg xmlns="{_NAMESPACE}"', 1)
    try:
        root = ElementTree.fromstring(svg)
    except (ElementTree.ParseError, ValueError) as error:
        raise ExamsmithError(f"the SVG cannot be read ({error})", "Save it as plain SVG") from None
    if root.tag != f"{{{_NAMESPACE}}}svg":
        raise ExamsmithError("the file is not an SVG picture", "Save it as plain SVG")
    for element in root.iter():
        names = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
        if element.tag.endswith("script") or any(re.fullmatch("on[a-z]+", name) for name in names):
            raise ExamsmithError("the SVG holds a script", "Remove it")
        links = [value for name, value in element.attrib.items() if name.endswith("href")]
        styles = " ".join([element.text or "", *names.values()])
        if not all(map(_INSIDE.match, links)) or _OUTSIDE_STYLE.search(styles):
            raise ExamsmithError("the SVG refers to another file", "Embed its pictures in it")
    return svg
