"""Read a table and get just its values. What the user would be told goes into `notes`."""

from huffterm.reading.tables import stages


def read_weights(text, unit, notes, char_codes=False):
    return _values(stages.read_weights(text, unit, 2, char_codes), "weights", notes)


def read_code(text, unit, radix, notes, symbols=(), char_codes=False):
    return _values(stages.read_code(text, unit, radix, symbols, char_codes), "code", notes)


def read_lengths(text, unit, notes, symbols=(), char_codes=False):
    return _values(stages.read_lengths(text, unit, 2, symbols, char_codes), "code lengths", notes)


def split_off_bits(text, stage, unit, radix, notes, char_codes=False):
    read = stages.read_code if stage == "code" else stages.read_weights
    reading = read(text, unit, radix, char_codes=char_codes)
    notes += reading.remarks(stage)
    return reading.result.table, reading.result.bits


def _values(reading, subject, notes):
    notes += reading.remarks(subject)
    return reading.result.values
