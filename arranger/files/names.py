"""Patterns, to be matched in any case, for the file names that some system would refuse."""

FORBIDDEN_CHARACTER = r'[<>:"/\\|?*\x00-\x1f]'
DEVICE_NAME = r"(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[0-9¹²³]) *(?:\.|$)"
"""Windows keeps these for its devices, whatever suffix follows."""
