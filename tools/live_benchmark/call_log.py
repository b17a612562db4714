"""When JACK ran a client's callback. The notes are kept in machine code, so they delay nothing."""

import functools

import numpy as np

from arranger.live.system.native_code import assemble, clock_address

# Ten minutes of periods. Later calls go round, and are written over the first.
_MOST_CALLS = 1 << 18
_HEAD_WORDS = 4
_ASSEMBLY = f"""
%Log = type {{ ptr, ptr, ptr, i64, [{_MOST_CALLS} x [2 x i64]] }}
define i32 @logged(i32 %frames, ptr %log) {{
  %head = load {{ ptr, ptr, ptr, i64 }}, ptr %log
  %callback = extractvalue {{ ptr, ptr, ptr, i64 }} %head, 0
  %argument = extractvalue {{ ptr, ptr, ptr, i64 }} %head, 1
  %clock = extractvalue {{ ptr, ptr, ptr, i64 }} %head, 2
  %count_at = getelementptr %Log, ptr %log, i64 0, i32 3
  %count = atomicrmw add ptr %count_at, i64 1 monotonic
  %row = urem i64 %count, {_MOST_CALLS}
  %began_at = getelementptr %Log, ptr %log, i64 0, i32 4, i64 %row, i64 0
  %ended_at = getelementptr %Log, ptr %log, i64 0, i32 4, i64 %row, i64 1
  %began = call i64 %clock()
  %result = call i32 %callback(i32 %frames, ptr %argument)
  %ended = call i64 %clock()
  store i64 %began, ptr %began_at
  store i64 %ended, ptr %ended_at
  ret i32 %result
}}"""


@functools.cache
def _logged_address():
    return assemble(_ASSEMBLY)("logged")


class CallLog:
    def __init__(self, callback_address, argument_address):
        self._words = np.full(_HEAD_WORDS + 2 * _MOST_CALLS, 0, np.int64)
        self._words[:3] = callback_address, argument_address, clock_address()
        self.addresses = _logged_address(), self._words.ctypes.data
        """For JACK, in place of the two that were given."""

    @property
    def calls_ns(self):
        """When each began and ended."""
        calls = self._words[_HEAD_WORDS:].reshape(-1, 2)
        return calls[calls[:, 1] > 0]
