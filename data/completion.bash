# shellcheck shell=bash
# Bash completion for flowshop. Commands, options, methods and their values are asked of the program
# at each Tab, so none is listed here. The helpers share the variables of _flowshop.

_flowshop_ask() {
  LC_ALL=C LANGUAGE=C "$program" "$@" 2>/dev/null
}

# Offers those of the words on standard input that complete the current one after its prefix $1.
_flowshop_offer() {
  local prefix=${1-} word

  while read -r word; do
    [[ $prefix$word != "$cur"* ]] || COMPREPLY+=("$prefix$word")
  done
  [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace
}

_flowshop_methods() {
  _flowshop_ask methods --json | cut -d '"' -f 4
}

# One JSON object a line, each cut off before its first key's value.
_flowshop_parameters() {
  _flowshop_ask methods "$1" --json | awk -F '[{]"id": "' '{ for (i = 3; i <= NF; i++) print $i }'
}

_flowshop_parameter_values() {
  _flowshop_parameters "$1" | awk -F '"' -v id="$2" '
    $1 == id && /"kind": "switch"/ { print "on\noff" }
    $1 == id && sub(/.*"choices": /, "") { for (i = 2; i < NF; i += 2) print $i }'
}

# Completes PARAMETER=VALUE of the method $1, after the prefix $2.
_flowshop_setting() {
  local method=$1 prefix=${2-}
  local setting=${cur#"$prefix"}
  local parameter=${setting%%=*}

  if [[ $setting == *=* ]]; then
    _flowshop_offer "$prefix$parameter=" < <(_flowshop_parameter_values "$method" "$parameter")
  else
    _flowshop_offer "$prefix" < <(_flowshop_parameters "$method" | sed 's/".*/=/')
  fi
}

_flowshop_chosen_method() {
  local line=" ${words[*]}" pattern=' --method[ =]([^ ]+)'

  [[ $line =~ $pattern ]] && echo "${BASH_REMATCH[1]}" || echo optimal
}

# The values that an option's line of help names: in its placeholder $1, or in its description $2.
_flowshop_option_values() {
  local placeholder=$1 description=${2// (default)/} number range='F([0-9])(\.\.| to )F([0-9])'

  if [[ "$placeholder $description" =~ $range ]]; then
    for ((number = BASH_REMATCH[1]; number <= BASH_REMATCH[3]; number++)); do
      echo "F$number"
    done
    # Named values follow the range, as in "F1..F8|line" or "F1 to F8, line and taillard".
    if [[ $placeholder == *'|'* ]]; then
      tr '|' '\n' <<<"${placeholder#*|}"
    elif [[ $description == *': F'*', '* ]]; then
      description=${description#*, }
      echo "${description//@(, | and )/$'\n'}"
    fi
  elif [[ $placeholder != *[[:upper:],]* ]]; then
    echo "${placeholder//|/$'\n'}"
  elif [[ $description == *,*' '@(or|and)' '* ]]; then
    description=${description%%;*}
    description=${description##*@(: |any of )}
    echo "${description//@(, | or | and )/$'\n'}"
  fi
}

# Completes the value of the option $1, given the rest of its line of help.
_flowshop_value() {
  local option=$1 placeholder=$2 description=$3 before_last_item=${cur%"${cur##*[:,]}"}

  case $option in
    --output | --solutions | --open | --program) _filedir ;;
    --budget) _flowshop_offer < <(grep -o '[a-z]*=' <<<"$description") ;;
    --folder) _filedir -d ;;
    --set) _flowshop_setting "$(_flowshop_chosen_method)" ;;
    --method | --hide)
      if [[ $cur == *:* && "$placeholder $description" == *:*=* ]]; then
        _flowshop_setting "${cur%%:*}" "$before_last_item"
      else
        _flowshop_offer < <(_flowshop_methods)
      fi
      ;;
    *)
      [[ $placeholder == *,* ]] || before_last_item=
      _flowshop_offer "$before_last_item" < <(_flowshop_option_values "$placeholder" "$description")
      ;;
  esac

  # Bash replaces only what follows the last character at which it breaks words.
  if [[ $option != --@(output|solutions|open|program|folder) ]]; then
    COMPREPLY=("${COMPREPLY[@]#"${cur%"${cur##*["$COMP_WORDBREAKS"]}"}"}")
  fi
}

_flowshop() {
  local cur prev words cword help program=${1/#\~/$HOME}

  _init_completion -n =: || return
  if ((cword == 1)); then
    _flowshop_offer < <(
      _flowshop_ask --help | awk '/^Commands:/, /^$/ { if (/^ /) print $1 }'
      [[ $cur != -* ]] || printf '%s\n' --help --version
    )
    return
  fi

  help=$(_flowshop_ask "${words[1]}" --help) || return
  if [[ $cur == --*=* ]]; then
    prev=${cur%%=*}
    cur=${cur#*=}
  fi
  [[ $prev != -o ]] || prev=--output

  local takes_value=" $prev=([^ ]+) +([^"$'\n'"]*)"
  if [[ $prev == --* && $help =~ $takes_value ]]; then
    _flowshop_value "$prev" "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}"
  elif [[ $cur != -* && $help == *'] FILE'* ]]; then
    _filedir
  elif [[ $cur != -* && $help == *'] [ID]'* ]]; then
    _flowshop_offer < <(_flowshop_methods)
  else
    _flowshop_offer < <(sed -n 's/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p' <<<"$help")
  fi
}

complete -F _flowshop flowshop
