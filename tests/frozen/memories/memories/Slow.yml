tempo: 61
