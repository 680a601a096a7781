"""Telling a spreadsheet or a table from YAML and JSON, without loading any of their readers."""

from pathlib import PurePath

MAX_BYTES = 32 * 2**20
ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".docx", ".csv", ".tsv", ".tab", ".txt", ".md")


def is_tabular(content: bytes, name: str | None) -> bool:
    """Whether a file is for `read_sheets`, rather than YAML or JSON."""
    return content.startswith((ZIP, COMPOUND)) or PurePath(name or "").suffix.lower() in _SUFFIXES
