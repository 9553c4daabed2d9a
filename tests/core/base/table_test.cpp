#include "core/base/table_numbers.h"
#include "core/base/table_writer.h"
#include "tests/support/test.h"

#include <QStringEncoder>

using namespace nasion;

class TableTest : public QObject {
    Q_OBJECT

    static Table tableOf(const QByteArray& bytes) {
        return parseTable(decodeTextFile("t.csv", bytes), {"start_time"});
    }

private slots:
    void readsLikeTheCleanFile_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString clean = "start_time,label\n1234.5,é €\n2.25,\"a, \"\"b\"\"\"\n";
        const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
            return QByteArray(QStringEncoder(encoding, flags).encode(clean));
        };
        QTest::newRow("clean") << clean.toUtf8();
        QTest::newRow("BOM") << encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom);
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom);
        QTest::newRow("UTF-16, no mark") << encoded(QStringConverter::Utf16LE, {});
        QTest::newRow("Windows-1252, semicolons")
            << QByteArray("sep=;\r\nStart Time (s);LABEL;\r\n1.234,5;\xE9 \x80;\r\n;;\r\n2,25;a, \"b\"");
        QTest::newRow("title, tabs, old Mac") << QByteArray(
            "Start time\t09:00\r\r# note\rlabel\tStartTime\r é € \t1 234,5\r\ra, \"b\"\t2,25\r");
    }

    void readsLikeTheCleanFile() {
        QFETCH(QByteArray, bytes);
        const Table table = tableOf(bytes);
        const int start = table.column({"start_time"});
        const TableNumbers numbers(table, {start});
        QCOMPARE(table.rows.size(), 2U);
        QCOMPARE(numbers.at(table.rows[0], start), 1234.5);
        QCOMPARE(numbers.at(table.rows[1], start), 2.25);
        QCOMPARE(table.rows[0].text(table.column({"label"})), "é €");
        QCOMPARE(table.rows[1].text(table.column({"label"})), "a, \"b\"");
    }

    void namesTheLineAndTheCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        QTest::newRow("word") << QByteArray("start_time,a\n1,\"x\ny\"\nsoon,z") << "line 4: \"soon\" is not";
        QTest::newRow("bare decimal comma") << QByteArray("start_time,a\n1,5,x") << "line 2: more cells";
        QTest::newRow("ambiguous") << QByteArray("start_time\ta\n1,234\tx") << "decimals or thousands";
        QTest::newRow("open quote") << QByteArray("start_time,a\n1,\"x\n2,y") << "line 2: a quotation mark";
        QTest::newRow("no heading") << QByteArray("a,b\n1,2") << "\"start_time\"";
        QTest::newRow("workbook") << QByteArray("PK\x03\x04...") << "save the sheet as CSV";
        QTest::newRow("empty") << QByteArray() << "empty";
    }

    void namesTheLineAndTheCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        const auto read = [&] {
            const Table table = tableOf(bytes);
            for (const TableRow& row : table.rows)
                TableNumbers(table, {0}).at(row, 0);
        };
        VERIFY_CONTAINS(test::errorOf(read), message);
    }

    void textStaysTextAndComesBack() {
        const QStringList texts{"=1+1", "+x", "-x", "@x", "'=x", "'plain", "a\tb,c;\"d\"\ne", "日本"};
        for (const QChar separator : {QChar(','), QChar('\t')}) {
            TableWriter writer(separator, {"start_time", "text"});
            for (const QString& text : texts)
                writer.addRow({-1.5, text});
            VERIFY_CONTAINS(writer.bytes(), "\n-1.5" + QString(separator) + "'=1+1\n");
            QStringList read;
            for (const TableRow& row : tableOf(writer.bytes()).rows)
                read.append(row.text(1));
            QCOMPARE(read, texts);
        }
    }
};

NASION_TEST(TableTest)
#include "table_test.moc"
