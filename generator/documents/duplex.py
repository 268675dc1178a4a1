"""Join papers into one PDF in which each starts on a new sheet."""

import io
from collections.abc import Mapping
from pathlib import Path

from pypdf import PdfReader, PdfWriter


def join_for_duplex(papers: Mapping[str, Path]) -> bytes:
    writer = PdfWriter()
    for version, path in papers.items():
        reader, first_page = PdfReader(path), len(writer.pages)
        for page in reader.pages:
            writer.add_page(page)
        if len(reader.pages) % 2:
            writer.add_blank_page()
        writer.add_outline_item(title=f"Set {version}", page_number=first_page)
        writer.reset_translation(reader)
    joined = io.BytesIO()
    writer.write(joined)
    return joined.getvalue()
