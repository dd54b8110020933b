"""These are the ids of the element types into which readers turn the conduits of other programs' files."""

SEWER = "sewer"  # for closed conduits
CHANNEL = "channel"  # for open conduits
