"""Making links as iReal Pro shares them, and reading back what they play."""

from urllib.parse import quote

from arranger.song.chart_source import open_chart
from arranger.song.charts.chart import chart_line


def scrambled(music):
    music = music.replace("   ", "XyQ").replace("| x", "Kcl").replace(" |", "LZ")
    done = ""
    while len(music) > 51:
        block, music = list(music[:50]), music[50:]
        for n in (*range(5), *range(10, 24)):
            block[n], block[49 - n] = block[49 - n], block[n]
        done += "".join(block)
    return done + music


def song(music, title="Tune", genre="Pop", key="C", played_key="", groove="", tempo=0, repeats=0, by="Anon"):
    return f"{title}={by}=={genre}={key}={played_key}=1r34LbKcu7{scrambled(music)}={groove}={tempo}={repeats}"


def playlist(*songs):
    return "irealb://" + quote("===".join([*songs, "Gig"] if len(songs) > 1 else songs))


def link(music, **fields):
    return playlist(song(music, **fields))


def chart(music, choruses=None, **fields):
    return open_chart(link(music, **fields), choruses=choruses)


def bars(played):
    """Without the key and the commands, and without the bar in which the band ends."""
    return chart_line(played._replace(key=None, bars=[bar._replace(commands=()) for bar in played.bars[:-1]]))


def form(music, choruses=None, **fields):
    return bars(chart(music, choruses, **fields)).replace(" | ", " ")
