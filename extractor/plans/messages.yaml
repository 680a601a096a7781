no-steps:
  en: no table of steps was found
  pl: nie znaleziono tabeli kroków
  hu: nem található lépéseket tartalmazó táblázat
expected-columns:
  en: A plan needs a header row with an "Action" column; a key log may have "Key", "Issued" and "Returned". "rozkaz template" writes both.
  pl: Plan wymaga nagłówka z kolumną „Czynność”; książka kluczy może mieć „Klucz”, „Wydano” i „Zwrócono”. Wzory daje „rozkaz template”.
  hu: A tervhez „Művelet” oszlopos fejléc kell; a kulcsnaplóban lehet „Kulcs”, „Kiadás” és „Visszavétel”. Mintát a „rozkaz template” ad.
no-rows: {en: there is no step under this header, pl: pod tym nagłówkiem nie ma żadnego kroku, hu: e fejléc alatt nincs lépés}
steps-unread:
  en: steps seem to stand here, outside any table of steps
  pl: wygląda na to, że są tu kroki poza tabelą kroków
  hu: úgy tűnik, itt lépések állnak a lépések táblázatán kívül
whole-row:
  en: this one cell seems to hold a whole row
  pl: ta jedna komórka wygląda na cały wiersz
  hu: ez az egy cella egy egész sornak látszik
split-row:
  en: Put each value in its own column, with one separator throughout the file.
  pl: Wpisz każdą wartość w osobnej kolumnie, z jednym separatorem w całym pliku.
  hu: Minden érték külön oszlopba kerüljön, az egész fájlban azonos elválasztójellel.
unclear-length:
  en: 'the length "{value}" may be metres or thousands of metres; write it as 1200 or as 1.2 km'
  pl: "długość „{value}” może oznaczać metry albo tysiące metrów; wpisz np. 1200 albo 1,2 km"
  hu: "a(z) „{value}” hossz méter is, ezer méter is lehet; írja így: 1200 vagy 1,2 km"
states-unread:
  en: an initial state seems to stand here; give it the headings kind, object, fact, value
  pl: "to wygląda na stan początkowy; dodaj nagłówki: rodzaj, obiekt, cecha, wartość"
  hu: "ez kezdőállapotnak látszik; a fejléce ez legyen: fajta, objektum, tulajdonság, érték"
table-aside:
  en: this table is no part of a plan, and was not read
  pl: ta tabela nie jest częścią planu i została pominięta
  hu: ez a táblázat nem része a tervnek, ezért kimaradt
not-a-step:
  en: '"{text}" is not a step, and was passed over'
  pl: „{text}” nie jest krokiem; pominięto
  hu: „{text}” nem lépés, ezért kimaradt
column-aside:
  en: 'the column "{heading}" has no bearing on a key log, and was not read'
  pl: kolumna „{heading}” nie ma znaczenia dla książki kluczy; pominięto ją
  hu: a(z) „{heading}” oszlopnak nincs szerepe a kulcsnaplóban, ezért kimaradt
unknown-column:
  en: 'no step has a field "{heading}"'
  pl: żaden krok nie ma pola „{heading}”
  hu: "egy lépésnek sincs ilyen mezője: „{heading}”"
no-heading:
  en: this column has entries and no heading
  pl: ta kolumna ma wpisy, a nie ma nagłówka
  hu: ebben az oszlopban vannak adatok, de nincs fejléce
no-station:
  en: 'the sheet names no station; choose one, or write "Station: NAME" above the table'
  pl: "arkusz nie podaje stacji; wybierz ją albo wpisz nad tabelą „Stacja: NAZWA”"
  hu: "a táblázat nem nevez meg állomást; válasszon egyet, vagy írja föléje: „Állomás: NÉV”"
no-date: {en: the plan has no date, pl: plan nie ma daty, hu: a tervnek nincs dátuma}
give-date:
  en: 'Add a column "Date", or write "Date: 2024-06-03" above the table.'
  pl: "Dodaj kolumnę „Data” albo wpisz nad tabelą „Data: 03.06.2024”."
  hu: "Vegyen fel „Dátum” oszlopot, vagy írja a táblázat fölé: „Dátum: 2024.06.03.”"
set-twice:
  en: this differs from what is given at {other}
  pl: to różni się od wartości podanej w {other}
  hu: "ez eltér az itt megadottól: {other}"
several-sheets:
  en: several sheets hold steps, and this one does not begin with a date
  pl: kroki są w kilku arkuszach, a ten nie zaczyna się od daty
  hu: több munkalapon is vannak lépések, és ez nem dátummal kezdődik
one-plan:
  en: Date each sheet's first step, or keep one plan to a file.
  pl: Podaj datę pierwszego kroku w każdym arkuszu albo trzymaj jeden plan w jednym pliku.
  hu: Írjon dátumot minden lap első lépéséhez, vagy tartson egy tervet egy fájlban.
two-kinds:
  en: the file holds both a table of steps and a key log; keep them in two files
  pl: plik zawiera i tabelę kroków, i książkę kluczy; rozdziel je na dwa pliki
  hu: a fájlban lépések és kulcsnapló is van; tartsa őket két fájlban
time-as-number:
  en: the time is the number {value}, which has lost its last digit or is a fraction of an hour
  pl: godzina jest liczbą {value}, która straciła ostatnią cyfrę albo jest ułamkiem godziny
  hu: az időpont a(z) {value} szám, amely elvesztette utolsó jegyét, vagy az óra törtrésze
write-clock: {en: "Write it as 08:30.", pl: "Wpisz np. 08:30.", hu: "Írja így: 08:30."}
no-time:
  en: the time is missing, so the order of issues and returns is not known
  pl: brakuje godziny, więc kolejność wydań i zwrotów jest nieznana
  hu: hiányzik az időpont, így a kiadások és visszavételek sorrendje ismeretlen
no-key: {en: the row names no key, pl: wiersz nie podaje klucza, hu: a sor nem nevez meg kulcsot}
bad-detail:
  en: '"{text}" is not a field with its value'
  pl: „{text}” nie jest polem z wartością
  hu: „{text}” nem mező és érték
write-detail:
  en: 'Write "name: value; name: value".'
  pl: "Wpisz „nazwa: wartość; nazwa: wartość”."
  hu: "Írja így: „név: érték; név: érték”."
given-twice: {en: '"{name}" is given twice', pl: "„{name}” podano dwa razy", hu: "„{name}” kétszer szerepel"}
bad-initial:
  en: "a row of the initial state needs four cells in this order: kind, object, fact, value"
  pl: "wiersz stanu początkowego ma cztery komórki w kolejności: rodzaj, obiekt, cecha, wartość"
  hu: "a kezdőállapot sorában négy cella kell, ebben a sorrendben: fajta, objektum, tulajdonság, érték"

# Templates. Their headings must be among the words of ../tables/words.yaml.
sheet-steps: {en: Steps, pl: Kroki, hu: Lépések}
sheet-log: {en: Key log, pl: Książka kluczy, hu: Kulcsnapló}
sheet-settings: {en: Plan, pl: Plan, hu: Terv}
sheet-trains: {en: Trains, pl: Pociągi, hu: Vonatok}
sheet-initial: {en: Initial state, pl: Stan początkowy, hu: Kezdőállapot}
sheet-actions: {en: Actions, pl: Czynności, hu: Műveletek}
column-date: {en: date, pl: data, hu: dátum}
column-time: {en: time, pl: godzina, hu: idő}
column-actor: {en: actor, pl: wykonawca, hu: végrehajtó}
column-action: {en: action, pl: czynność, hu: művelet}
column-details: {en: details, pl: szczegóły, hu: részletek}
column-note: {en: note, pl: uwagi, hu: megjegyzés}
column-train: {en: train, pl: pociąg, hu: vonat}
column-kind: {en: kind, pl: rodzaj, hu: fajta}
column-object: {en: object, pl: obiekt, hu: objektum}
column-fact: {en: fact, pl: cecha, hu: tulajdonság}
column-value: {en: value, pl: wartość, hu: érték}
column-needs: {en: needs, pl: wymaga, hu: kötelező}
column-takes: {en: may also have, pl: może też mieć, hu: megadható}
setting-station: {en: "Station:", pl: "Stacja:", hu: "Állomás:"}
setting-title: {en: "Title:", pl: "Tytuł:", hu: "Cím:"}
setting-amendments: {en: "Amendments:", pl: "Zmiany:", hu: "Módosítások:"}
setting-unrecorded: {en: "Unrecorded:", pl: "Nierejestrowane:", hu: "Nem rögzített:"}

# Reports
report-verdicts: {en: Verdict, pl: Wynik, hu: Eredmény}
report-verdicts-columns:
  en: Plan | Verdict | Findings | Undetermined | Not checked | Station | Date | Steps | Channels | Rules digest | Notes
  pl: Plan | Wynik | Naruszenia | Nierozstrzygnięte | Niesprawdzone | Stacja | Data | Kroki | Kanały | Skrót reguł | Uwagi
  hu: Terv | Eredmény | Megállapítás | Eldöntetlen | Nem ellenőrzött | Állomás | Dátum | Lépés | Csatornák | Szabálylenyomat | Megjegyzés
report-findings: {en: Findings, pl: Ustalenia, hu: Megállapítások}
report-findings-columns:
  en: Plan | Step | Place | Time | Actor | Level | Finding | To do | Because | Rule | Clause
  pl: Plan | Krok | Miejsce | Godzina | Wykonawca | Waga | Ustalenie | Co zrobić | Ponieważ | Reguła | Podstawa
  hu: Terv | Lépés | Hely | Idő | Végrehajtó | Szint | Megállapítás | Teendő | Mert | Szabály | Előírás
report-skipped: {en: Not checked, pl: Niesprawdzone, hu: Nem ellenőrzött}
report-skipped-columns: {en: Plan | Rule | Reason, pl: Plan | Reguła | Powód, hu: Terv | Szabály | Ok}
report-orders: {en: Orders needed, pl: Potrzebne rozkazy, hu: Szükséges rendelkezések}
report-orders-columns:
  en: Plan | Step | Kind | Train | Text
  pl: Plan | Krok | Rodzaj | Pociąg | Treść
  hu: Terv | Lépés | Fajta | Vonat | Szöveg
verdict-compliant: {en: COMPLIANT, pl: ZGODNY, hu: SZABÁLYOS}
verdict-violated: {en: VIOLATED, pl: NIEZGODNY, hu: SZABÁLYTALAN}
verdict-undetermined: {en: UNDETERMINED, pl: NIEROZSTRZYGNIĘTY, hu: ELDÖNTETLEN}
verdict-refused: {en: NOT READ, pl: NIEODCZYTANY, hu: NEM OLVASHATÓ}
level-error: {en: error, pl: naruszenie, hu: szabálysértés}
level-warning: {en: warning, pl: ostrzeżenie, hu: figyelmeztetés}
level-undetermined: {en: undetermined, pl: nierozstrzygnięte, hu: eldöntetlen}
primary: {en: read in the source, pl: sprawdzone w źródle, hu: a forrásban ellenőrizve}
secondary: {en: known second-hand, pl: znane z drugiej ręki, hu: másodkézből ismert}
unconfirmed: {en: unconfirmed, pl: niepotwierdzone, hu: nem megerősített}
