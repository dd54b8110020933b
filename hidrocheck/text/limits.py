"""These limits are far above real use. They make a hostile file be refused before it exhausts the machine."""

YAML_BYTES = 16 * 2**20
IMPORT_BYTES = 512 * 2**20
UPLOAD_BYTES = 200 * 2**20  # the total size of the files uploaded to the page together
UPLOAD_FILES = 200
IMPORT_CELLS = 50_000_000  # counted after the repeated rows of an ODS file are expanded
IMPORT_COLUMNS = 16_384
ARCHIVE_MEMBERS = 2_000
ARCHIVE_RATIO = 300  # the unpacked size of a zip file, divided by its packed size
XML_DEPTH = 100
YAML_DEPTH = 40
YAML_ALIAS_NODES = 1_000_000  # nodes that aliases may add to one file
EXPRESSION_CHARACTERS = 2_000
EXPRESSION_DEPTH = 40
FORMULA_OPERATIONS = 50_000  # per evaluation, counting each formula it looks up and each iteration of a solver
CALCULATION_DEPTH = 120  # the longest chain of dependent operations in a user's formula or pack
PACK_RULES = 1_000
ENGINE_SECONDS = 1800  # for one run of SWMM or EPANET, unless HIDROCHECK_TIME_LIMIT says otherwise
