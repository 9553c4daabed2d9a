#include "core/analysis/spike/small_algebra.h"
#include "core/analysis/spike/small_algebra_kernels.h"
#include "core/base/random.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/test.h"

#include <algorithm>

using namespace nasion;

class SmallAlgebraTest : public QObject {
    Q_OBJECT

private slots:
    void productsAndInversesAreRight() {
        test::forEachInstructionSet([] {
            Random random(1);
            for (const int size : {1, 8, 19}) {
                Matrix source(size, 37);
                std::ranges::generate(std::span(source.data(), source.size()),
                                      [&] { return float(random.normal()); });
                const Matrix turned = source.transpose();
                Matrix plain(size, size);
                mixRowsPlain({source.data(), turned.data(), plain.data(), size, 37, size});
                QVERIFY((productOf(source, turned) - plain).cwiseAbs().maxCoeff() < 1e-4F);

                const Matrix inverse = inversePositiveDefinite(plain);
                QVERIFY(productOf(inverse, plain).isIdentity(1e-4F));
                Matrix padded = Matrix::Zero(size, invertedStride);
                padded.leftCols(size) = plain;
                invertInPlacePlain(padded.data(), size);
                QVERIFY((padded.leftCols(size) - inverse).cwiseAbs().maxCoeff() < 1e-5F);
            }
        });
    }
};

NASION_TEST(SmallAlgebraTest)
#include "small_algebra_test.moc"
