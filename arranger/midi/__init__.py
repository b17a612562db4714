"""MIDI messages, musical time, and the parts and models of the E-series.

SysEx is in `exclusive`, files are in `files`, and the names of sounds in `sounds`.
What a module does with a message is in `gs`.
"""
