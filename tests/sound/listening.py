"""Measurements of audio, which is (frames, 2) or one channel."""

import numpy as np

RATE_HZ = 44100


def between(audio, start_seconds, end_seconds=None):
    return audio[
        round(start_seconds * RATE_HZ) : None if end_seconds is None else round(end_seconds * RATE_HZ)
    ]


def mono(audio):
    return audio.astype(float).mean(axis=1) if audio.ndim == 2 else audio.astype(float)


def key_of(hz):
    return round(69 + 12 * np.log2(hz / 440))


def level_db(audio):
    return 10 * np.log10(np.mean(np.square(audio, dtype=float)) + 1e-30)


def is_heard(audio):
    return level_db(audio) > -80


def balance_db(audio):
    """Above 0 to the right."""
    return level_db(audio[:, 1]) - level_db(audio[:, 0])


def spectrum(audio, padding=1):
    size = padding * len(audio)
    return np.fft.rfftfreq(size, 1 / RATE_HZ), np.abs(
        np.fft.rfft(mono(audio) * np.blackman(len(audio)), size)
    )


def pitch_hz(audio):
    """Of the strongest partial."""
    hz, magnitudes = spectrum(audio, padding=8)
    top = magnitudes[1:-1].argmax() + 1
    below, at, above = np.log(magnitudes[top - 1 : top + 2] + 1e-30)
    return hz[top] + hz[1] * (below - above) / (2 * (below - 2 * at + above))


def pitch(audio):
    """As a key number, so that 0.01 is a cent."""
    return 69 + 12 * np.log2(pitch_hz(audio) / 440)


def key_level_db(audio, key):
    """The level of the partial at that key's pitch."""
    hz, magnitudes = spectrum(audio, padding=2)
    near = np.abs(12 * np.log2((hz + 1e-9) / 440) + 69 - key) < 0.3
    return 20 * np.log10(magnitudes[near].max() / len(audio) + 1e-15)


def brightness_hz(audio):
    hz, magnitudes = spectrum(audio)
    return (hz * magnitudes**2).sum() / (magnitudes**2).sum()


def pitch_track(audio):
    """A sine's pitch at each millisecond, from its zero crossings."""
    wave = mono(audio)
    rising = np.flatnonzero((wave[:-1] < 0) & (wave[1:] >= 0))
    times = (rising + wave[rising] / (wave[rising] - wave[rising + 1])) / RATE_HZ
    keys = 69 - 12 * np.log2(np.diff(times) * 440)
    return np.interp(np.arange(len(wave) * 1000 // RATE_HZ) / 1000, (times[1:] + times[:-1]) / 2, keys)


def track(measure, audio, seconds=0.025):
    size = round(seconds * RATE_HZ)
    return np.array([measure(audio[start : start + size]) for start in range(0, len(audio) - size + 1, size)])


def wobble_hz(values, per_second=1000):
    size = 32 * len(values)
    return (
        np.abs(np.fft.rfft((values - values.mean()) * np.hanning(len(values)), size)).argmax()
        * per_second
        / size
    )


def click_db(audio):
    """The loudest sudden turn against the peak. A steady A4 has -72 dB; to cut it off has about 0."""
    wave = mono(audio)
    return 20 * np.log10(np.abs(np.diff(wave, 3)).max() / np.abs(wave).max())


def decay_seconds(audio):
    """The time to fall by 60 dB, from the slope between -5 and -35 of the energy that remains."""
    remaining = np.cumsum(np.square(audio, dtype=float).sum(axis=1)[::-1])[::-1]
    first, last = (np.argmax(remaining < remaining[0] * 10 ** (db / 10)) for db in (-5, -35))
    return 2 * (last - first) / RATE_HZ


def onset_frame(audio):
    return int(np.argmax(np.abs(mono(audio)) > 1e-6))


def denormals(record):
    """How many numbers of a record, at any depth, are so small that some processors are slow with them."""
    if record.dtype.names:
        return sum(denormals(record[name]) for name in record.dtype.names)
    if record.dtype.kind != "f":
        return 0
    return np.count_nonzero((record != 0) & (abs(record) < np.finfo(record.dtype).tiny))
