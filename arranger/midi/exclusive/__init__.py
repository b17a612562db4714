"""System Exclusive messages: their framing, the resets, Machine Control and those of the E-15."""
