"""What JACK calls in each cycle, and the memory that it shares with Python. It takes no GIL and no lock.

A client either receives or sends. Its callback moves records between its ports and one ring.
"""

import ctypes
import functools
import struct
from collections.abc import Callable
from typing import NamedTuple

from arranger.live.system.libjack import libjack
from arranger.live.system.native_code import assemble

MAX_PORTS = 128
MAX_MESSAGE_BYTES = 16_384
RING_BYTES = 1 << 20
# A record is its time in JACK's microseconds, its frame, its port's number and its size, and then its bytes.
HEADER = struct.Struct("=qIHH")
RECORD_ALIGNMENT = 16
# The record of this port is a `jack_position_t`, followed by the transport's state.
TRANSPORT_PORT = 0xFFFF
POSITION_BYTES = 136
ROLLING = 1
# A time further ahead than this is the server's clock gone wrong, as when a DAW exports.
_FURTHEST_AHEAD_US = 500_000
_LATE_AFTER_PERIODS = 1.75


class Shared(ctypes.Structure):
    _fields_ = (
        ("client", ctypes.c_void_p),
        ("ring", ctypes.c_void_p),
        ("wake_descriptor", ctypes.c_int64),
        ("cycles", ctypes.c_int64),
        ("dropouts", ctypes.c_int64),
        ("is_shut_down", ctypes.c_int64),
        # Counts of bytes, which only grow. Records before `hurried` are sent without regard to their time.
        ("written", ctypes.c_int64),
        ("read", ctypes.c_int64),
        ("hurried", ctypes.c_int64),
        # When the sender was last called, in JACK's microseconds. It is 0 if that call held its records back.
        ("called_us", ctypes.c_int64),
        ("follows_transport", ctypes.c_int64),
        # The state and frame that the transport has next cycle, unless someone starts, stops or moves it.
        ("expected_transport", ctypes.c_int64),
        ("port_count", ctypes.c_int64),
        ("ports", ctypes.c_void_p * MAX_PORTS),
    )


_FIELDS = "\n".join(
    f"  %{name}_at = getelementptr i8, ptr %shared, i64 {getattr(Shared, name).offset}"
    for name, *_ in Shared._fields_
)

# The cycle's first frame, and its start, end and length in microseconds.
_CYCLE = f"""
{_FIELDS}
  %client = load ptr, ptr %client_at
  %port_count = load atomic i64, ptr %port_count_at acquire, align 8
  %frame_count = zext i32 %frames to i64
  %first_frame_at = alloca i32
  %start_at = alloca i64
  %end_at = alloca i64
  %usual_period_at = alloca float
  store i32 0, ptr %first_frame_at
  store i64 0, ptr %start_at
  store i64 0, ptr %end_at
  store float 0.0, ptr %usual_period_at
  call i32 @jack_get_cycle_times(ptr %client, ptr %first_frame_at, ptr %start_at, ptr %end_at,
                                 ptr %usual_period_at)
  %first_frame = load i32, ptr %first_frame_at
  %start = load i64, ptr %start_at
  %end = load i64, ptr %end_at
  %length = sub i64 %end, %start
  %period = call i64 @llvm.smax.i64(i64 %length, i64 1)
"""

_ASSEMBLY = f"""
%Header = type {{ i64, i32, i16, i16 }}
%Event = type {{ i32, i64, ptr }}

declare i32 @jack_get_cycle_times(ptr, ptr, ptr, ptr, ptr)
declare i64 @jack_get_time()
declare ptr @jack_port_get_buffer(ptr, i32)
declare i32 @jack_midi_get_event_count(ptr)
declare i32 @jack_midi_event_get(ptr, ptr, i32)
declare void @jack_midi_clear_buffer(ptr)
declare i32 @jack_midi_event_write(ptr, i32, ptr, i64)
declare i32 @jack_transport_query(ptr, ptr)
declare i64 @write(i32, ptr, i64)
declare ptr @memcpy(ptr, ptr, i64)
declare i64 @llvm.smax.i64(i64, i64)
declare i64 @llvm.smin.i64(i64, i64)
declare i64 @llvm.umin.i64(i64, i64)

define void @store_release(ptr %word, i64 %value) {{
  store atomic i64 %value, ptr %word release, align 8
  ret void
}}

define i64 @load_acquire(ptr %word) {{
  %value = load atomic i64, ptr %word acquire, align 8
  ret i64 %value
}}

define void @shut_down(ptr %shared) {{
{_FIELDS}
  store atomic i64 1, ptr %is_shut_down_at release, align 8
  ret void
}}

define i32 @count_dropout(ptr %shared) {{
{_FIELDS}
  atomicrmw add ptr %dropouts_at, i64 1 release
  ret i32 0
}}

; A record is never split. One that begins near the ring's end runs on into spare room behind it.
define internal ptr @record_at(ptr %shared, i64 %count) {{
{_FIELDS}
  %ring = load ptr, ptr %ring_at
  %place = and i64 %count, {RING_BYTES - 1}
  %record = getelementptr i8, ptr %ring, i64 %place
  ret ptr %record
}}

define internal i64 @after_record(i64 %count, i64 %size) {{
  %end = add i64 %count, %size
  %padded = add i64 %end, {HEADER.size + RECORD_ALIGNMENT - 1}
  %aligned = and i64 %padded, -{RECORD_ALIGNMENT}
  ret i64 %aligned
}}

define internal void @push(ptr %shared, i64 %time, i32 %frame, i64 %port, ptr %data, i64 %whole_size) {{
{_FIELDS}
  %size = call i64 @llvm.umin.i64(i64 %whole_size, i64 {MAX_MESSAGE_BYTES})
  %written = load i64, ptr %written_at
  %read = load atomic i64, ptr %read_at acquire, align 8
  %next = call i64 @after_record(i64 %written, i64 %size)
  %used = sub i64 %next, %read
  %fits = icmp sle i64 %used, {RING_BYTES}
  br i1 %fits, label %copy, label %done
copy:
  %record = call ptr @record_at(ptr %shared, i64 %written)
  %short_port = trunc i64 %port to i16
  %short_size = trunc i64 %size to i16
  %with_time = insertvalue %Header undef, i64 %time, 0
  %with_frame = insertvalue %Header %with_time, i32 %frame, 1
  %with_port = insertvalue %Header %with_frame, i16 %short_port, 2
  %header = insertvalue %Header %with_port, i16 %short_size, 3
  store %Header %header, ptr %record
  %body = getelementptr %Header, ptr %record, i64 1
  call ptr @memcpy(ptr %body, ptr %data, i64 %size)
  store atomic i64 %next, ptr %written_at release, align 8
  br label %done
done:
  ret void
}}

; Returns whether the transport has started, stopped or jumped.
define internal i1 @watch_transport(ptr %shared, i64 %time, i32 %frame, i64 %frame_count) {{
{_FIELDS}
  %position = alloca [{POSITION_BYTES + 4} x i8], align 8
  %follows = load atomic i64, ptr %follows_transport_at acquire, align 8
  %is_followed = icmp ne i64 %follows, 0
  br i1 %is_followed, label %query, label %ignore
ignore:
  ret i1 false
query:
  %client = load ptr, ptr %client_at
  %state = call i32 @jack_transport_query(ptr %client, ptr %position)
  %state_at = getelementptr i8, ptr %position, i64 {POSITION_BYTES}
  store i32 %state, ptr %state_at
  %song_frame_at = getelementptr i8, ptr %position, i64 20
  %song_frame = load i32, ptr %song_frame_at
  %wide_frame = zext i32 %song_frame to i64
  %wide_state = zext i32 %state to i64
  %high_state = shl i64 %wide_state, 40
  %found = or i64 %high_state, %wide_frame
  %expected = load i64, ptr %expected_transport_at
  %is_news = icmp ne i64 %found, %expected
  %is_rolling = icmp eq i32 %state, {ROLLING}
  %step = select i1 %is_rolling, i64 %frame_count, i64 0
  %next = add i64 %found, %step
  store i64 %next, ptr %expected_transport_at
  %is_wanted = or i1 %is_news, %is_rolling
  br i1 %is_wanted, label %report, label %done
report:
  call void @push(ptr %shared, i64 %time, i32 %frame, i64 {TRANSPORT_PORT},
                  ptr %position, i64 {POSITION_BYTES + 4})
  br label %done
done:
  ret i1 %is_news
}}

define i32 @receive(i32 %frames, ptr %shared) {{
entry:
{_CYCLE}
  %event_at = alloca %Event
  %has_moved = call i1 @watch_transport(ptr %shared, i64 %start, i32 %first_frame, i64 %frame_count)
  %written_before = load i64, ptr %written_at
  br label %each_port
each_port:
  %number = phi i64 [0, %entry], [%next_number, %each_event]
  %next_number = add i64 %number, 1
  %has_port = icmp ult i64 %number, %port_count
  br i1 %has_port, label %open_port, label %finish
open_port:
  %port_at = getelementptr ptr, ptr %ports_at, i64 %number
  %port = load ptr, ptr %port_at
  %buffer = call ptr @jack_port_get_buffer(ptr %port, i32 %frames)
  %event_count = call i32 @jack_midi_get_event_count(ptr %buffer)
  br label %each_event
each_event:
  %index = phi i32 [0, %open_port], [%next_index, %get_event], [%next_index, %keep_event]
  %next_index = add i32 %index, 1
  %has_event = icmp ult i32 %index, %event_count
  br i1 %has_event, label %get_event, label %each_port
get_event:
  ; In a dropout the sender may empty the buffer while we read it.
  %failure = call i32 @jack_midi_event_get(ptr %event_at, ptr %buffer, i32 %index)
  %is_there = icmp eq i32 %failure, 0
  br i1 %is_there, label %keep_event, label %each_event
keep_event:
  %event = load %Event, ptr %event_at
  %offset = extractvalue %Event %event, 0
  %size = extractvalue %Event %event, 1
  %data = extractvalue %Event %event, 2
  %frame = add i32 %first_frame, %offset
  %wide_offset = zext i32 %offset to i64
  %scaled = mul i64 %wide_offset, %period
  %delay = udiv i64 %scaled, %frame_count
  %time = add i64 %start, %delay
  call void @push(ptr %shared, i64 %time, i32 %frame, i64 %number, ptr %data, i64 %size)
  br label %each_event
finish:
  atomicrmw add ptr %cycles_at, i64 1 release
  %written = load i64, ptr %written_at
  %has_midi = icmp ne i64 %written, %written_before
  %has_news = or i1 %has_midi, %has_moved
  br i1 %has_news, label %wake, label %done
wake:
  %descriptor = load i64, ptr %wake_descriptor_at
  %short_descriptor = trunc i64 %descriptor to i32
  call i64 @write(i32 %short_descriptor, ptr %shared, i64 1)
  br label %done
done:
  ret i32 0
}}

; A cycle that comes very late has the next on its heels, which empties the ports before they are read.
; So what is due waits for that one. It never waits twice.
define internal i1 @should_hold_back(ptr %shared, float %usual_period) {{
{_FIELDS}
  %now = call i64 @jack_get_time()
  %called = load i64, ptr %called_us_at
  %gap = sub i64 %now, %called
  %real_gap = sitofp i64 %gap to float
  %longest_gap = fmul float %usual_period, {_LATE_AFTER_PERIODS}
  %is_late = fcmp ogt float %real_gap, %longest_gap
  %knows_period = fcmp ogt float %usual_period, 0.0
  %has_not_held = icmp ne i64 %called, 0
  %may_hold = and i1 %knows_period, %has_not_held
  %holds = and i1 %is_late, %may_hold
  %noted = select i1 %holds, i64 0, i64 %now
  store i64 %noted, ptr %called_us_at
  ret i1 %holds
}}

; A record whose time fell in the last cycle goes out at the same place in this one.
define i32 @send(i32 %frames, ptr %shared) {{
entry:
  %written_first_at = getelementptr i8, ptr %shared, i64 {Shared.written.offset}
  ; Before the ports are counted, so that every record's port is among them.
  %written = load atomic i64, ptr %written_first_at acquire, align 8
{_CYCLE}
  %buffers = alloca [{MAX_PORTS} x ptr]
  %hurried = load atomic i64, ptr %hurried_at acquire, align 8
  %first = load i64, ptr %read_at
  %usual_period = load float, ptr %usual_period_at
  %holds_back = call i1 @should_hold_back(ptr %shared, float %usual_period)
  %last = select i1 %holds_back, i64 %first, i64 %written
  %last_offset = sub i64 %frame_count, 1
  br label %each_port
each_port:
  %number = phi i64 [0, %entry], [%next_number, %clear_port]
  %has_port = icmp ult i64 %number, %port_count
  br i1 %has_port, label %clear_port, label %each_record
clear_port:
  %port_at = getelementptr ptr, ptr %ports_at, i64 %number
  %port = load ptr, ptr %port_at
  %cleared = call ptr @jack_port_get_buffer(ptr %port, i32 %frames)
  call void @jack_midi_clear_buffer(ptr %cleared)
  %cleared_at = getelementptr ptr, ptr %buffers, i64 %number
  store ptr %cleared, ptr %cleared_at
  %next_number = add i64 %number, 1
  br label %each_port
each_record:
  %read = phi i64 [%first, %each_port], [%next, %write_record]
  %earliest = phi i64 [0, %each_port], [%offset, %write_record]
  %has_record = icmp slt i64 %read, %last
  br i1 %has_record, label %time_record, label %finish
time_record:
  %record = call ptr @record_at(ptr %shared, i64 %read)
  %header = load %Header, ptr %record
  %time = extractvalue %Header %header, 0
  %ahead = sub i64 %time, %start
  %is_hurried = icmp slt i64 %read, %hurried
  %is_wild = icmp sgt i64 %ahead, {_FURTHEST_AHEAD_US}
  %is_at_once = or i1 %is_hurried, %is_wild
  %is_past = icmp slt i64 %ahead, 0
  %is_due = or i1 %is_at_once, %is_past
  br i1 %is_due, label %write_record, label %finish
write_record:
  %delay = add i64 %ahead, %period
  %scaled = mul i64 %delay, %frame_count
  %half = lshr i64 %period, 1
  %rounded = add i64 %scaled, %half
  %exact = sdiv i64 %rounded, %period
  %wanted = select i1 %is_at_once, i64 0, i64 %exact
  %within = call i64 @llvm.smin.i64(i64 %wanted, i64 %last_offset)
  %offset = call i64 @llvm.smax.i64(i64 %within, i64 %earliest)
  %short_offset = trunc i64 %offset to i32
  %short_port = extractvalue %Header %header, 2
  %short_size = extractvalue %Header %header, 3
  %target = zext i16 %short_port to i64
  %size = zext i16 %short_size to i64
  %buffer_at = getelementptr ptr, ptr %buffers, i64 %target
  %buffer = load ptr, ptr %buffer_at
  %body = getelementptr %Header, ptr %record, i64 1
  %failure = call i32 @jack_midi_event_write(ptr %buffer, i32 %short_offset, ptr %body, i64 %size)
  %next = call i64 @after_record(i64 %read, i64 %size)
  ; What a full buffer refuses waits a cycle. What an empty one refuses will never fit.
  %is_sent = icmp eq i32 %failure, 0
  %is_first = icmp eq i64 %read, %first
  %is_done_with = or i1 %is_sent, %is_first
  br i1 %is_done_with, label %each_record, label %finish
finish:
  store atomic i64 %read, ptr %read_at release, align 8
  atomicrmw add ptr %cycles_at, i64 1 release
  ret i32 0
}}
"""
_JACK_IMPORTS = (
    "jack_get_cycle_times",
    "jack_get_time",
    "jack_port_get_buffer",
    "jack_midi_get_event_count",
    "jack_midi_event_get",
    "jack_midi_clear_buffer",
    "jack_midi_event_write",
    "jack_transport_query",
)


class Callbacks(NamedTuple):
    receive_address: int
    send_address: int
    shut_down_address: int
    dropout_address: int
    store_release: Callable[[int, int], None]
    load_acquire: Callable[[int], int]


@functools.cache
def callbacks() -> Callbacks:
    imports = {name: libjack()[name] for name in _JACK_IMPORTS}
    address_of = assemble(
        _ASSEMBLY, imports | {name: ctypes.CDLL(None)[name] for name in ("write", "memcpy")}
    )
    return Callbacks(
        address_of("receive"),
        address_of("send"),
        address_of("shut_down"),
        address_of("count_dropout"),
        # These two keep the GIL, which the real-time thread might have to wait a time slice to get back.
        ctypes.PYFUNCTYPE(None, ctypes.c_void_p, ctypes.c_int64)(address_of("store_release")),
        ctypes.PYFUNCTYPE(ctypes.c_int64, ctypes.c_void_p)(address_of("load_acquire")),
    )
