#compdef foretrace
# The program itself says what the word may be.

local -a offers=(${(f)"$(${~words[1]} complete -- "${(@Q)words[2,CURRENT]}" 2> /dev/null)"})
local -a names=(${offers:#:files})

compadd -S '' -- ${(M)names:#*=}
compadd -- ${names:#*=}
if (( ${offers[(I):files]} )); then
    compset -P 1 '*='
    _files
fi
(( compstate[nmatches] ))
