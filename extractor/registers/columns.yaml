# The tables that a register may hold, and their columns. The words behind each meaning are in ../tables/words.yaml.
#
# subject   what the table lists; the heading of its id column names this, or just says "number"
# along     meanings that this heading may have as well: "klucz od zwrotnicy"
# needs     one of these columns, unless the id's heading, its cells or the title name the subject
# columns   tried from the top: a heading takes the first free column that it fits
#   heading   meanings that the heading must have; `a+b` is both, and a list is any one of its entries
#   holds     what most cells must look like, if the column has any: flag, yes-no, keys, positions, stores, number
#   alone     a look of the cells that tells the column even under an unknown heading
#   repeats   the table may have several such columns

points:
  subject: [points, derailer]
  columns:
    - {name: spare, heading: [spare]}
    - {name: in_use, heading: [in-use, disused], holds: flag, alone: use-words, repeats: yes}
    - {name: detail, heading: [detail], repeats: yes}
    - {name: in_use, heading: [in-use, disused], repeats: yes}
    - {name: releases, heading: [releases]}
    - {name: kept, heading: [kept+key]}
    - {name: lockable, heading: [lock, locked+key], holds: yes-no}
    - {name: depends_on, heading: [depends], alone: references, repeats: yes}
    - {name: lockable, heading: [key], holds: yes-no}
    - {name: normal, heading: [normal]}
    - {name: operation, heading: [operation]}
    - {name: key, heading: [key], holds: keys, alone: keys}
    - {name: key, heading: [key], holds: positions}
    - {name: kept, heading: [kept, key], holds: stores, alone: stores}
    - {name: lockable, heading: [lock]}
    - {name: in_use, heading: [purpose], holds: flag}
    - {name: status, heading: [status]}
    - {name: note, heading: [note, name], repeats: yes}
    - {name: type, heading: [type, equipment]}
    - {name: detail, heading: [km, track, kept, speed], repeats: yes}

keys:
  subject: [key]
  along: [points, derailer, main]
  needs: [kept, spare]
  columns:
    - {name: spare, heading: [spare], repeats: yes}
    - {name: released_by, heading: [released-by]}
    - {name: releases, heading: [releases, depends]}
    - {name: kept, heading: [kept], alone: stores}
    - {name: in_use, heading: [in-use, disused], alone: use-words, repeats: yes}
    - {name: position, heading: [normal]}
    - {name: detail, heading: [detail], repeats: yes}
    - {name: opens, heading: [opens, points, derailer, lock, equipment]}
    - {name: status, heading: [status]}
    - {name: note, heading: [note, name, purpose], repeats: yes}
    - {name: type, heading: [type]}

tracks:
  subject: [track]
  columns:
    - {name: length, heading: [length], repeats: yes}
    - {name: in_use, heading: [in-use, disused], alone: use-words, repeats: yes}
    - {name: status, heading: [status]}
    - {name: detail, heading: [detail, speed, km], repeats: yes}
    - {name: dead_end, heading: [dead-end], holds: flag}
    - {name: kind, heading: [type]}
    - {name: in_use, heading: [purpose], holds: flag}
    - {name: purpose, heading: [purpose, name], repeats: yes}
    - {name: note, heading: [note], repeats: yes}

routes:
  subject: [route]
  columns:
    - {name: conflicts, heading: [conflicts], repeats: yes}
    - {name: flank, heading: [flank], repeats: yes}
    - {name: signal, heading: [signal]}
    - {name: speed, heading: [speed]}
    - {name: plus, heading: [plus], repeats: yes}
    - {name: minus, heading: [minus], repeats: yes}
    - {name: position, heading: [normal], holds: positions}
    - {name: points, heading: [points, derailer, normal, lock, key], alone: keys, repeats: yes}
    - {name: kind, heading: [type]}
    - {name: from_line, heading: [from+line]}
    - {name: to_line, heading: [to+line]}
    - {name: from, heading: [from]}
    - {name: to, heading: [to]}
    - {name: track, heading: [track]}
    - {name: note, heading: [note, name, purpose], repeats: yes}
    - {name: detail, heading: [detail, line], repeats: yes}

crossings:
  subject: [crossing]
  columns:
    - {name: detail, heading: [detail], repeats: yes}
    - {name: km, heading: [km], holds: number}
    - {name: category, heading: [type]}
    - {name: note, heading: [note, name], repeats: yes}
    - {name: detail, heading: [crossing, operation, track], repeats: yes}
