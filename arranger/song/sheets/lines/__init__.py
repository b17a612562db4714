"""What a single line of a sheet holds: chords by any naming, words, a label, a field or tablature."""
