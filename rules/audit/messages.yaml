backwards:
  en: "time runs backwards: {time} comes after {before}"
  pl: "czas się cofa: {time} następuje po {before}"
  hu: "az idő visszafelé halad: {before} után {time} következik"
sort-rows:
  en: Correct this time or the one before it, or sort the station's rows by time.
  pl: Popraw ten lub poprzedni czas albo posortuj wiersze stacji według czasu.
  hu: Javítsa ezt vagy az előző időpontot, vagy rendezze időrendbe az állomás sorait.
unknown-action: {en: 'unknown action "{name}"', pl: "nieznana czynność „{name}”", hu: "ismeretlen művelet: „{name}”"}
no-action: {en: the row names no action, pl: wiersz nie podaje czynności, hu: a sorban nincs művelet}
no-subject:
  en: 'the row does not say which "{name}" it is about'
  pl: "wiersz nie podaje, czego dotyczy: brak pola „{name}”"
  hu: "a sorból nem derül ki, mire vonatkozik: hiányzik a(z) „{name}” mező"
bad-state:
  en: a state needs one object and facts about it
  pl: stan wymaga jednego obiektu i jego cech
  hu: az állapothoz egy objektum és annak tulajdonságai kellenek
write-state:
  en: 'For example: points 3, position reverse.'
  pl: "Na przykład: zwrotnica 3, położenie przełożone."
  hu: "Például: váltó 3, állás kitérő."
unknown-station: {en: 'unknown station "{name}"', pl: "nieznana stacja „{name}”", hu: "ismeretlen állomás: „{name}”"}
no-station: {en: the row names no station, pl: wiersz nie podaje stacji, hu: a sorban nincs állomás}
give-station:
  en: Give "station" in each row, or --station for the whole record.
  pl: Podaj stację w każdym wierszu albo --station dla całego zapisu.
  hu: Adja meg az állomást minden sorban, vagy az egész naplóra a --station kapcsolóval.
no-date: {en: the row has no date, pl: wiersz nie ma daty, hu: a sorban nincs dátum}
give-date:
  en: Give "date" in the row, write the date before the time, or use --date.
  pl: Podaj datę w wierszu, wpisz ją przed godziną albo użyj --date.
  hu: Adja meg a dátumot a sorban vagy az idő előtt, vagy használja a --date kapcsolót.
no-role: {en: not named, pl: nie podano, hu: nincs megadva}
set-at: {en: "since row {row}", pl: "od wiersza {row}", hu: "{row}. sor óta"}
see-step: {en: "see row {row}", pl: "zob. wiersz {row}", hu: "lásd: {row}. sor"}

new-edition:
  en: "{station}: other rules are in force from the rows of {date} on."
  pl: "{station}: od wierszy z dnia {date} obowiązują inne przepisy."
  hu: "{station}: a(z) {date} napi soroktól más szabályok hatályosak."
afresh:
  en: "{station}: {file} does not continue the record before it, and was judged from its own start."
  pl: "{station}: {file} nie jest dalszym ciągiem poprzedniego zapisu i został oceniony od własnego początku."
  hu: "{station}: {file} nem az előző napló folytatása, ezért az értékelése elölről indult."
given-up:
  en: "{station}: trains that the record never lets go, and that were given up: {count}. What referred to them became unknown."
  pl: "{station}: pociągi, których zapis nigdy nie kończy i których dalej nie śledzono: {count}. To, co się do nich odnosiło, uznano za nieznane."
  hu: "{station}: a naplóban le nem zárt, ezért tovább nem követett vonatok: {count}. Ami rájuk utalt, ismeretlenné vált."
junk:
  en: "{count} rows up to here could not be read, so the rest of this long file was not tried"
  pl: "do tego miejsca nie udało się odczytać {count} wierszy, więc reszty tego długiego pliku nie czytano"
  hu: "eddig {count} sor nem volt olvasható, ezért a hosszú fájl többi részének olvasása elmaradt"
correct-rows:
  en: Check that this is the right file and that its columns match their headings.
  pl: Sprawdź, czy to właściwy plik i czy kolumny odpowiadają nagłówkom.
  hu: Ellenőrizze, hogy ez-e a helyes fájl, és hogy az oszlopok megfelelnek-e a fejlécüknek.
captions:
  en: "{file}: lines of text that were passed over as captions: {count}."
  pl: "{file}: wiersze tekstu pominięte jako nagłówki: {count}."
  hu: "{file}: feliratként kihagyott szöveges sorok: {count}."
cut-short:
  en: "All findings are counted, but at most {most} are listed for a rule at a station. --list all lists every one."
  pl: "Policzono wszystkie niezgodności, ale dla jednej reguły na stacji wypisano najwyżej {most}. Opcja --list all wypisuje wszystkie."
  hu: "Minden megállapítás szerepel a számokban, de szabályonként és állomásonként legfeljebb {most} van felsorolva. A --list all mindet felsorolja."
bad-rows-cut-short:
  en: "All bad rows are counted, but only the first {most} faults in them are listed."
  pl: "Policzono wszystkie błędne wiersze, ale wypisano tylko pierwsze błędy: {most}."
  hu: "Minden hibás sor szerepel a számokban, de csak az első {most} hiba van felsorolva."
