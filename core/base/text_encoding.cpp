#include "core/base/text_encoding.h"

#include <QStringDecoder>

namespace nasion {

QString decodeUtf8OrWindows1252(QByteArrayView bytes) {
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = utf8(bytes);
    if (!utf8.hasError())
        return text;

    // Windows-1252 is Latin-1 but for these 32 codes.
    constexpr QStringView from0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = from0x80[character.unicode() - 0x80];
    }
    return text;
}

} // namespace nasion
