#include "core/base/files.h"
#include "core/base/random.h"
#include "core/review/review_store.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QScopeGuard>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace nasion;

class ReviewStoreTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    Recording m_recording;

    QString besidePath() const { return m_recording.path + reviewFileSuffix; }

    static Mark markNamed(const QString& id) { return {{{1, 2}, "spike"}, id}; }
    static StoredReview save(ReviewStore& store, const ReviewEdit& edit) { return store.save({&edit, 1}); }
    static StoredReview add(const Recording& recording, const QString& id) {
        ReviewStore store(recording);
        return save(store, {.marks = {{std::nullopt, markNamed(id)}}});
    }
    static QStringList storedIds(const Recording& recording) {
        QStringList ids;
        for (const Mark& mark : ReviewStore(recording).load().review.marks)
            ids.append(mark.id);
        return ids;
    }

    void startWriter(QProcess& process, const QString& prefix, int count) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(
            "NASION_TEST_WRITER",
            QStringList{m_recording.path, m_recording.fingerprint, prefix, QString::number(count)}.join(
                '\n'));
        environment.insert("TMPDIR", m_folder->path());
        process.setProcessEnvironment(environment);
        process.setReadChannel(QProcess::StandardError);
        process.start(QCoreApplication::applicationFilePath(),
                      {"review_store_test", "savesOneEditAfterAnother"});
    }

private slots:
    void init() {
        m_folder.emplace();
        m_recording.path = m_folder->filePath("a.edf");
        m_recording.fingerprint = QTest::currentTestFunction() + QString(QTest::currentDataTag());
        writeFileAtomically(m_recording.path, "");
    }

    /// Also the work of the processes that other tests start: it names each edit once that is saved.
    void savesOneEditAfterAnother() {
        const QStringList order = qEnvironmentVariable("NASION_TEST_WRITER").split('\n');
        const bool isChild = order.size() == 4;
        if (isChild) {
            m_recording.path = order[0];
            m_recording.fingerprint = order[1];
        }
        ReviewStore store(m_recording);
        for (int index = 0; index < (isChild ? order[3].toInt() : 3); ++index) {
            const QString id = order.value(2) + QString::number(index);
            QCOMPARE(save(store, {.marks = {{std::nullopt, markNamed(id)}}}).path, besidePath());
            if (isChild)
                std::fprintf(stderr, "saved %s\n", qPrintable(id));
        }
        QVERIFY(storedIds(m_recording).contains(order.value(2) + "2"));
    }

    void readsVersionOneWhole() {
        writeFileAtomically(besidePath(), R"({"format":"nasion-review","version":1,"recording":"a.edf",
            "fingerprint":"readsVersionOneWhole","impressions":[{"author":"a","time":"t","text":"Normal."}],
            "completions":[{"author":"a","time":"t"}],"channels":[{"index":3,"bad":true,"unit":"mV"}],
            "decisions":[{"id":"d","verdict":"rejected","label":"","author":"a","time":"t","type":"sz",
            "onset_s":4,"duration_s":5,"channels":["F8"],"confidence":0.5,"reason":"r","analysis":"seizure",
            "analysis_version":"v"}],"marks":[{"id":"m","onset_s":0.1,"duration_s":0,"label":"é","author":"a",
            "time":"t","channels":["C3"],"comment":"c","confidence":1,"editor":"b","edit_time":"u"}]})");
        const Review expected{
            {{{{0.1, 0}, "é", {"C3"}, 1, "c", "a"}, "m", "t", "b", "u"}},
            {{"d", Verdict::Rejected, "", "a", "t", "sz", {4, 5}, {"F8"}, 0.5, "r", "seizure", "v"}},
            {{3, "mV", std::nullopt, true}},
            {{"a", "t", "Normal."}},
            {{"a", "t"}}};
        ReviewStore store(m_recording);
        QVERIFY(store.load().review == expected);
        save(store, {});
        QVERIFY(ReviewStore(m_recording).load().review == expected);
        const ReviewSummary summary =
            peekReviewSummary(besidePath(), m_recording.fingerprint).value_or(ReviewSummary());
        QVERIFY(summary.status == ReviewStatus::Complete && summary.markCount == 1 &&
                summary.rejectedCount == 1);
    }

    void aKillLosesNothingThatWasSaved() {
        Random random(1);
        QStringList saved;
        for (int round = 0; round < 4; ++round) {
            QProcess writer;
            startWriter(writer, QString("round%1-").arg(round), 1'000'000);
            QVERIFY(writer.waitForReadyRead(120'000));
            QTest::qSleep(random.below(60));
            writer.kill();
            writer.waitForFinished(-1);
            for (const QByteArray& line : writer.readAllStandardError().split('\n')) {
                if (line.startsWith("saved "))
                    saved.append(line.sliced(6));
            }
            QCOMPARE(ReviewStore(m_recording).load().problems, QStringList());
            const QStringList ids = storedIds(m_recording);
            QVERIFY(std::ranges::all_of(saved, [&](const QString& id) { return ids.contains(id); }));
        }
        QVERIFY(saved.size() >= 4);
    }

    void twoProgramsKeepBothSetsOfEdits() {
        std::array<QProcess, 2> writers;
        startWriter(writers[0], "a", 60);
        startWriter(writers[1], "b", 60);
        for (QProcess& writer : writers)
            QVERIFY(writer.waitForFinished(-1) && writer.exitCode() == 0);
        QCOMPARE(storedIds(m_recording).size(), 120);
    }

    void twoEditsOfOneItemAreMerged() {
        const Mark original = add(m_recording, "m").review.marks.at(0);
        Mark moved = original;
        moved.span = {7, 1};
        moved.comment = "first";
        Mark renamed = original;
        renamed.label = "blink";
        renamed.comment = "second";
        ReviewStore first(m_recording);
        ReviewStore second(m_recording);
        first.load();
        save(second, {.marks = {{original, renamed}}});
        QVERIFY(first.changedOnDisk());
        const Mark merged = save(first, {.marks = {{original, moved}}}).review.marks.at(0);
        QVERIFY(merged.span == moved.span && merged.label == "blink");
        QCOMPARE(merged.comment, "second\nfirst");
        // Removing what one has not seen changed would lose the change.
        QCOMPARE(save(second, {.marks = {{renamed, std::nullopt}}}).review.marks.size(), 1U);
    }

    void anUnusableFileIsLeftAndReported_data() {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("cause");
        QTest::newRow("cut") << QByteArray("]}\n") << QByteArray() << "damaged";
        QTest::newRow("field") << QByteArray("\"onset_s\":1") << QByteArray("\"onset_s\":[]") << "onset_s";
        QTest::newRow("newer") << QByteArray("\"version\":1") << QByteArray("\"version\":2")
                               << "newer Nasion";
        QTest::newRow("foreign") << QByteArray("anUnusable") << QByteArray("other") << "another recording";
    }

    void anUnusableFileIsLeftAndReported() {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, cause);
        add(m_recording, "old");
        const QByteArray sound = readFile(besidePath(), 9999);
        const QByteArray spoilt = QByteArray(sound).replace(from, to);
        writeFileAtomically(besidePath(), spoilt);
        VERIFY_CONTAINS(ReviewStore(m_recording).load().problems.value(0), cause);
        VERIFY_CONTAINS(add(m_recording, "new").whyElsewhere, cause);
        QCOMPARE(readFile(besidePath(), 9999), spoilt);

        writeFileAtomically(besidePath(), sound);
        QCOMPARE(add(m_recording, "third").path, besidePath());
        QCOMPARE(storedIds(m_recording), QStringList({"new", "old", "third"}));
        QVERIFY(QDir(userDataFolder("reviews")).isEmpty());
    }

    void aReadOnlyFolderSendsWorkToTheDataFolder() {
#ifdef Q_OS_UNIX
        add(m_recording, "old");
        const QTemporaryDir data;
        const QByteArray usualData = qgetenv("XDG_DATA_HOME");
        qputenv("XDG_DATA_HOME", data.path().toLocal8Bit());
        QFile::setPermissions(data.path(), QFile::Permissions(0x7777));
        QFile::setPermissions(besidePath(), QFile::Permissions(0x6644));
        QFile::setPermissions(m_folder->path(), QFile::Permissions(0x5555));
        // No folder is read-only to root.
        const bool droppedRoot = geteuid() == 0 && seteuid(65534) == 0;
        const auto restore = qScopeGuard([&] {
            QVERIFY(!droppedRoot || seteuid(0) == 0);
            QFile::setPermissions(m_folder->path(), QFile::Permissions(0x7700));
            qputenv("XDG_DATA_HOME", usualData);
        });
        if (geteuid() == 0)
            QSKIP("cannot give up root, to whom no folder is read-only");
        ReviewStore store(m_recording);
        const StoredReview stored = save(store, {.marks = {
                                             {markNamed("old"), std::nullopt},
                                             { std::nullopt,
                                               markNamed("new") }
                                         }});
        QVERIFY(stored.path.startsWith(data.path()));
        QCOMPARE(storedIds(m_recording), QStringList{"new"});
        QCOMPARE(ReviewStore(m_recording).summary().markCount, 1);
#else
        QSKIP("needs POSIX permissions");
#endif
    }

    void aFullDiskIsReportedAndSpoilsNothing() {
#ifdef Q_OS_UNIX
        add(m_recording, "old");
        const QString id(2000, 'x');
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{1000, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        const QString message = test::errorOf([&] { add(m_recording, id); });
        setrlimit(RLIMIT_FSIZE, &usual);
        VERIFY_CONTAINS(message, "cannot be written");
        QCOMPARE(storedIds(m_recording), QStringList{"old"});
        QCOMPARE(add(m_recording, id).review.marks.size(), 2U);
#else
        QSKIP("needs a POSIX limit on the size of files");
#endif
    }
};

NASION_TEST(ReviewStoreTest)
#include "review_store_test.moc"
