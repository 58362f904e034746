# SPDX-License-Identifier: GPL-2.0-only
# Makes ws0010-mpd.service of ws0010-playing.service.
s/^\(Description=Show what\) is/\1 MPD is/
/^Conflicts=/d
s/^After=.*/After=mpd.service/
s/^ExecStart=.*/ExecStart=ws0010ctl mpd/
/^ExecReload=/d
