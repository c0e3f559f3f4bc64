"""Joins standard input and output to a pseudo-terminal, until input ends.

Usage: pty-bridge.py LINK BAUD. Like a UART, it hears nothing that is sent at another baud rate.
"""

import os
import pty
import select
import sys
import termios
import tty

link, baud = sys.argv[1:]
master, slave = pty.openpty()
tty.setraw(slave)
os.set_blocking(master, False)
os.symlink(os.ttyname(slave), link)
os.write(2, b"ready")

unsent = b""
while True:
    readable, writable, _ = select.select([0, master], [master] if unsent else [], [])
    if master in readable:
        heard = os.read(master, 4096)
        if termios.tcgetattr(slave)[5] == getattr(termios, "B" + baud):
            os.write(1, heard)
    if writable:
        try:
            unsent = unsent[os.write(master, unsent) :]
        except BlockingIOError:
            pass
    if 0 in readable:
        more = os.read(0, 65536)
        if not more:
            break
        unsent += more
os.unlink(link)
