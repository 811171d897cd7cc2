#!/bin/sh
# dist.sh NAME.tar.gz: the source, in a folder NAME. The same source gives the same bytes.
set -eu

archive=$1
name=$(basename "$archive" .tar.gz)

# There may be no git to ask. An unpacked archive's files all have the date of the commit.
if date=$(git --git-dir=.git log -1 --format=%ct 2> /dev/null); then
    list() { git --git-dir=.git ls-files; }
else
    date=$(stat -c %Y LICENSE)
    list() {
        find . \( -path ./build -o -path ./.git -o -path ./regress-failures \) -prune -o \
            -type f -printf '%P\n' |
            grep -Ev '^waves/.*(\.vcd|\.fst|-at\.gtkw|-mismatch\.gtkw)$' |
            grep -E '/|^\.|^(Makefile|README\.md|LICENSE)$'
    }
fi

mkdir -p "$(dirname "$archive")"
list | LC_ALL=C sort | tar -cf "$archive.new" -I 'gzip -9n' --transform "s|^|$name/|" \
    --owner=0 --group=0 --numeric-owner --mode=u+w,go=u,go-w --mtime="@$date" -T -
mv "$archive.new" "$archive"
echo "$archive"
