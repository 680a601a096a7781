"""Opening an xlsx file for streaming."""

from typing import IO, Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.worksheet._read_only import ReadOnlyWorksheet


class _Unmeasured(ReadOnlyWorksheet):
    def _get_size(self) -> None:
        """A stated size may be wrong, and where none is stated openpyxl would read the whole sheet to look for it."""


class _Reader(ExcelReader):
    def read_worksheets(self: Any) -> None:
        for sheet, part in self.parser.find_sheets():
            if part.target not in self.valid_files:
                continue
            if "chartsheet" in part.Type:
                self.read_chartsheet(sheet, part)
            else:
                self.wb._sheets.append(_Unmeasured(self.wb, sheet.name, part.target, self.shared_strings))


def worksheets(file: IO[bytes]) -> list[Any]:
    """No row is read until it is asked for. A formula is its stored value."""
    reader = _Reader(file, read_only=True, data_only=True)
    reader.read()
    return list(reader.wb.worksheets)
