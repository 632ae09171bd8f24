# Completion for ogden. The program knows its commands and options; where it offers nothing, Bash completes a file.
_ogden ()
{
  mapfile -t COMPREPLY < <(compgen -W "$("$1" --internal-complete "${COMP_WORDS[@]:1:COMP_CWORD}")" -- "$2")
}
complete -o default -F _ogden ogden
