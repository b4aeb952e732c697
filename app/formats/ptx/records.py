"""The records of a PTX file, and its limits. A record is one line of CSV, its type first."""

from collections.abc import Mapping, Sequence

VERSION = "1.13"
MOST = 99_999  # of any quantity; as QTY_STOCK it stands for no limit
MOST_RECORDS = {"PARTS_REQ": 9999, "BOARDS": 5000, "OFFCUTS": 7500, "PATTERNS": 5000, "CUTS": 5000}
DEEPEST_PHASE = 9
WASTE = 90  # a cut's FUNCTION is its phase, plus this for trim and waste
LONGEST_TITLE, LONGEST_CODE, LONGEST_TEXT = 25, 50, 200
LONGEST_CUSTOMER = 100

_FIELDS = {
    "HEADER": "VERSION TITLE UNITS ORIGIN TRIM_TYPE",
    "JOBS": "JOB_INDEX NAME DESC ORD_DATE CUT_DATE CUSTOMER STATUS",
    "PARTS_REQ": "JOB_INDEX PART_INDEX CODE MAT_INDEX LENGTH WIDTH QTY_REQ QTY_OVER QTY_UNDER"
    " GRAIN QTY_PROD",
    "PARTS_INF": "JOB_INDEX PART_INDEX DESC LABEL_QTY FIN_LENGTH FIN_WIDTH ORDER EDGE1 EDGE2 EDGE3"
    " EDGE4 EDG_PG1 EDG_PG2 EDG_PG3 EDG_PG4 FACE_LAM BACK_LAM CORE PALLET DRAWING PRODUCT"
    " PROD_INFO PROD_WIDTH PROD_HGT PROD_DEPTH PROD_NUM ROOM BARCODE1",
    "BOARDS": "JOB_INDEX BRD_INDEX CODE MAT_INDEX LENGTH WIDTH QTY_STOCK QTY_USED COST STK_FLAG"
    " INFORMATION MAT_PARAM GRAIN TYPE BIN SUPPLIER UNKNOWN COST_METHOD",
    "MATERIALS": "JOB_INDEX MAT_INDEX CODE DESC THICK BOOK KERF_RIP KERF_XCT TRIM_FRIP TRIM_VRIP"
    " TRIM_FXCT TRIM_VXCT TRIM_HEAD TRIM_FRCT TRIM_VRCT RULE1 RULE2 RULE3",
    "OFFCUTS": "JOB_INDEX OFC_INDEX CODE MAT_INDEX LENGTH WIDTH OFC_QTY GRAIN",
    "PATTERNS": "JOB_INDEX PTN_INDEX BRD_INDEX TYPE QTY_RUN QTY_CYCLES MAX_BOOK",
    "CUTS": "JOB_INDEX PTN_INDEX CUT_INDEX SEQUENCE FUNCTION DIMENSION QTY_RPT PART_INDEX"
    " QTY_PARTS COMMENT",
}
# By type, in the order in which they follow it. Later fields are neither written nor read.
FIELDS = {kind: tuple(names.split()) for kind, names in _FIELDS.items()}
EDGES = ("EDGE1", "EDGE2", "EDGE3", "EDGE4")  # length_1, length_2, width_1, width_2
TRIMS = ("TRIM_FRIP", "TRIM_VRIP", "TRIM_FXCT", "TRIM_VXCT")  # near and far: rips, then crosscuts
MATCHED = "Matched front"  # how PROD_INFO begins for a part of a match

Fields = Mapping[str, str | int]


def cells_of(kind: str, fields: Fields) -> list[str]:
    """One record of the file's only job. It stops after its last value."""
    given = {"JOB_INDEX": 1, **fields}
    cells = [kind, *(str(given.get(name, "")) for name in FIELDS[kind])]
    while not cells[-1]:
        cells.pop()
    return cells


def fields_of(kind: str, cells: Sequence[str]) -> dict[str, str]:
    """Every field of a record by name; empty where the record has stopped."""
    return dict.fromkeys(FIELDS[kind], "") | dict(zip(FIELDS[kind], cells[1:], strict=False))
