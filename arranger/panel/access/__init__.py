"""Who can reach the panel, and what they may ask of it."""
