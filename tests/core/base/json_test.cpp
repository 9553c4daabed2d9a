#include "core/base/files.h"
#include "core/base/json.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class JsonTest : public QObject {
    Q_OBJECT

private slots:
    void floatsSurviveExactly() {
        const std::vector<float> values{0.1F, -3e-20F, 1e30F};
        const QJsonObject object{{"weights", packFloats(values)}};
        QCOMPARE(requireFloats(object, "weights", 3), values);
        VERIFY_CONTAINS(test::errorOf([&] { requireFloats(object, "weights", 4); }), "weights");
    }

    void refusesWhatItCannotUnderstand() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("thing.json");
        writeJsonFile(path, {"thing", 2}, {{"size", 7}});
        QCOMPARE(requireInteger(readJsonFile(path, {"thing", 3}), "size", 0, 9), 7);
        VERIFY_CONTAINS(test::errorOf([&] { readJsonFile(path, {"thing", 1}); }), "newer");
        VERIFY_CONTAINS(test::errorOf([&] { readJsonFile(path, {"other", 2}); }), "not a other file");
        VERIFY_CONTAINS(test::errorOf([&] { readJsonFile(path, {"thing", 2, 10}); }), "limit");
        writeFileAtomically(path, "{\"format\": ");
        VERIFY_CONTAINS(test::errorOf([&] { readJsonFile(path, {"thing", 2}); }), "damaged");
    }

    void requiredFloatsMustBeFinite() {
        for (const float value : {NAN, INFINITY}) {
            const QJsonObject json{{"weights", packFloats(std::vector{1.0F, value})}};
            VERIFY_CONTAINS(test::errorOf([&] { requireFloats(json, "weights", 2); }),
                            "\"weights\" is missing or damaged");
        }
    }
};

NASION_TEST(JsonTest)
#include "json_test.moc"
