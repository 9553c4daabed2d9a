#include "core/learn/classifier.h"
#include "tests/support/test.h"

using namespace nasion;

class LogisticInterceptTest : public QObject {
    Q_OBJECT

private slots:
    void aLargeScaleLetsTheInterceptReachTheClassShare() {
        const Examples examples{Matrix::Zero(10, 1), {0, 0, 1, 1, 1, 1, 1, 1, 1, 1}};
        const auto score = [&](const QString& spec) {
            return fitClassifier(ClassifierSpec::parse(spec), examples)->scores(Matrix::Zero(1, 1))(0, 1);
        };
        QVERIFY(score("logistic:c=0.03") < 0.55);
        COMPARE_NEAR(score("logistic:c=0.03,intercept_scale=100"), 0.8, 0.005);
    }
};

NASION_TEST(LogisticInterceptTest)
#include "logistic_intercept_test.moc"
