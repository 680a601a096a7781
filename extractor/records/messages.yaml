cannot-read: {en: "the file cannot be read: {reason}", pl: "nie można odczytać pliku: {reason}", hu: "a fájl nem olvasható: {reason}"}
not-a-file:
  en: this is a folder or a pipe; name the record's files themselves
  pl: to folder lub potok; podaj same pliki zapisu
  hu: ez mappa vagy csővezeték; magukat a naplófájlokat adja meg
empty: {en: the file is empty, pl: plik jest pusty, hu: a fájl üres}
not-a-record: {en: this is neither text nor a workbook, pl: to nie jest tekst ani skoroszyt, hu: "ez se nem szöveg, se nem munkafüzet"}
formats:
  en: Save the record as JSON Lines, CSV or xlsx, and unpack it if it is compressed.
  pl: Zapisz plik jako JSON Lines, CSV lub xlsx, a skompresowany rozpakuj.
  hu: Mentse a naplót JSON Lines, CSV vagy xlsx formában, és ha tömörített, csomagolja ki.
no-action-column:
  en: no heading of a table of steps was found
  pl: nie znaleziono nagłówka tabeli kroków
  hu: nem található a lépések táblázatának fejléce
columns:
  en: "The first row names the columns: station, date, time, actor, action, train, and the actions' fields."
  pl: "Pierwszy wiersz nazywa kolumny: stacja, data, godzina, wykonawca, czynność, pociąg oraz pola czynności."
  hu: "Az első sor nevezi meg az oszlopokat: állomás, dátum, idő, végrehajtó, művelet, vonat és a műveletek mezői."
other-table:
  en: a record of several stations holds only steps, and this is a table of something else
  pl: zapis wielu stacji zawiera tylko kroki, a to jest tabela czegoś innego
  hu: több állomás naplójában csak lépések lehetnek, ez pedig másféle táblázat
use-rows:
  en: Give trains in rows with the action "new-train", and the initial state in rows with the action "state".
  pl: Pociągi podaj w wierszach z czynnością „nowy pociąg”, a stan początkowy w wierszach z czynnością „stan”.
  hu: A vonatokat „új vonat”, a kezdeti állapotot „állapot” műveletű sorokban adja meg.

not-json:
  en: "this is not valid JSON, from character {column} on"
  pl: "to nie jest poprawny JSON, od znaku {column}"
  hu: "ez nem érvényes JSON, a(z) {column}. karaktertől"
not-object: {en: this is not a JSON object, pl: to nie jest obiekt JSON, hu: ez nem JSON-objektum}
write-json:
  en: Each line holds one whole step between braces.
  pl: Każdy wiersz zawiera jeden cały krok w nawiasach klamrowych.
  hu: Minden sorban egy teljes lépés áll kapcsos zárójelek között.
key-twice: {en: '"{name}" is given twice', pl: "pole „{name}” podano dwa razy", hu: "a(z) „{name}” kétszer szerepel"}
nested:
  en: '"{name}" must be a plain value, since a step is flat'
  pl: "pole „{name}” musi być zwykłą wartością, bo krok nie ma zagnieżdżeń"
  hu: "a(z) „{name}” csak egyszerű érték lehet, mert a lépés nem tagolható tovább"
two-dates:
  en: "the date {date} and the time {time} name different days"
  pl: "data {date} i czas {time} wskazują różne dni"
  hu: "a dátum ({date}) és az idő ({time}) más-más napot jelöl"
too-many-cells:
  en: the row has more cells than there are headings
  pl: wiersz ma więcej komórek niż nagłówków
  hu: a sorban több cella van, mint fejléc
open-quote:
  en: a quotation mark is opened and not closed
  pl: otwarty cudzysłów nie został zamknięty
  hu: egy idézőjel nincs lezárva
quote-cell:
  en: A cell that holds the separator stands between two quotation marks.
  pl: Komórkę zawierającą separator ujmuje się w dwa cudzysłowy.
  hu: Az elválasztójelet tartalmazó cella két idézőjel között áll.
error-value:
  en: 'the train is "{value}", which is a formula or its error'
  pl: "pociąg to „{value}”, czyli formuła albo jej błąd"
  hu: "a vonat „{value}”, ami képlet vagy annak hibája"
no-more-steps:
  en: from here on the table has thousands of rows and no step
  pl: od tego miejsca tabela ma tysiące wierszy i żadnego kroku
  hu: innentől a táblázatban több ezer sor áll, de egyetlen lépés sem
no-steps: {en: no step could be read, pl: nie udało się odczytać żadnego kroku, hu: egyetlen lépést sem sikerült beolvasni}
as-given: {en: "{text}", pl: "{text}", hu: "{text}"}
