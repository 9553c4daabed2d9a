#include "core/recording/open_recording.h"
#include "core/recording/patient.h"
#include "tests/support/edf_builder.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class PatientTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Recording withHeader(const QByteArray& patient, const QByteArray& startdate = "17-APR-2021",
                         const QByteArray& date = "17.04.21") const {
        test::EdfBuilder file;
        file.patient = patient;
        file.description = startdate.isEmpty() ? QByteArray() : "Startdate " + startdate + " X X X";
        file.date = date;
        return openRecordingHeader(file.write(m_folder.filePath("patient.edf")));
    }

    static QString ageOf(const Recording& recording) {
        return recording.ageYears ? ageText(*recording.ageYears) : assumedAgeNote(recording);
    }

private slots:
    void readsTheFields() {
        const Patient patient = patientOf(withHeader("MCH-0234567 F 02-MAY-1951 Given_Surname left_handed"));
        QCOMPARE(patient.code, "MCH-0234567");
        QCOMPARE(patient.sex, Sex::Female);
        QCOMPARE(patient.birthDate, QDate(1951, 5, 2));
        QCOMPARE(patient.name + '/' + patient.remarks, "Given Surname/left handed");
        const Patient free = patientOf(withHeader("Given M Surname"));
        QCOMPARE(free.code + free.remarks, "Given M Surname");
        QCOMPARE(free.sex, Sex::Unknown);
    }

    void readsTheAge() {
        const QList<std::pair<QByteArray, QString>> cases{{"X F 02-MAY-1951 X", "69 years"},
                                                          {"X F 17-APR-2012 X", "9 years"},
                                                          {"X F 18-APR-2012 X", "8 years"},
                                                          {"X M 02-Dez-51 X", "69 years"},
                                                          {"X M 02.02.12 X", "9 years"},
                                                          {"X M 2020-10-10 X", "6 months"},
                                                          {"X M 14-APR-2021 X", "3 days"},
                                                          {"7 M 17-APR-2021 Surname", "0 days"},
                                                          {"7 M 01-JAN-1971 7 Age:32", "32 years"},
                                                          {"X X X X age_34", "34 years"},
                                                          {"Age=34 M", "34 years"},
                                                          {"X F X Female_33yr", "33 years"},
                                                          {"X X X X Idade 6 meses", "6 months"},
                                                          {"X X X X Age:6m", "6 months"},
                                                          {"X F 02-MAY-1951 X Age:999", "69 years"}};
        for (const auto& [field, age] : cases)
            QCOMPARE(field + ": " + ageOf(withHeader(field)), field + ": " + age);
        QCOMPARE(ageOf(withHeader("X F 02-MAY-1951 X", {})), "69 years");
    }

    void placeholdersAreUnknownAndSaidToBe() {
        for (const char* field : {"X F 17-APR-2021 X", "1 F 17-Apr-2021 Patient_1", "0 X 01-JAN-2021 No_Name",
                                  "X F 01-JAN-1900 X", "X F 30-DEC-1899 X", "X F 02-MAY-2031 X",
                                  "X F 31-FEB-1990 X", "X M 01-JAN-0000 X Age:999", "X X X X Age:0"})
            VERIFY_CONTAINS(field + ageOf(withHeader(field)), "placeholders");
        VERIFY_CONTAINS(ageOf(withHeader("7 F 17-APR-2021 Surname", "17-APR-2021", "01.01.01")),
                        "placeholders");
        VERIFY_CONTAINS(ageOf(withHeader("X F 02-MAY-1980 X", {}, "01.01.85")), "placeholders");
        VERIFY_CONTAINS(ageOf(withHeader("X F 02-MAY-1980 X", "X")), "placeholders");
        for (const char* field : {"X X X X", "", "12y X X X", "X X X Page_3", "X X X stage_2"})
            QCOMPARE(ageOf(withHeader(field)), "The age is unknown, so an adult is assumed.");
    }

    void theSampleIsNoNewborn() {
        REQUIRE_CORPUS();
        for (const char* file : {"discharges/sampleInput.edf", "vendors/nihon_kohden/MB0400FU.EDF"})
            QVERIFY2(!openRecordingHeader(test::corpusPath(file)).ageYears, file);
    }

    void readsWhatPeopleType() {
        QCOMPARE(parseAge("34"), 34.0);
        QCOMPARE(parseAge(" 0,5 "), 0.5);
        QCOMPARE(parseAge("6 months"), 0.5);
        QCOMPARE(parseAge("9 años"), 9.0);
        QCOMPARE(parseAge("089Y"), 89.0);
        QCOMPARE(parseAge("7.5E+00"), 7.5);
        for (const char* text : {"", "-1", "121", "nan", "1e2", "old", "3 h"})
            QVERIFY2(!parseAge(text), text);
    }
};

NASION_TEST(PatientTest)
#include "patient_test.moc"
