"""Channel messages from the two inputs: which part, chord or style each is for, and when it acts."""
