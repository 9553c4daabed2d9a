#include "ui/common/theme.h"

#include <QApplication>
#include <QLabel>
#include <QPalette>
#include <QPushButton>
#include <QStyleFactory>

#include <array>

namespace nasion {
namespace {

bool darkThemeChosen = false;

QPalette paletteOf(const Theme& chosen) {
    QPalette palette(chosen.panel);
    for (const auto role : {QPalette::Window, QPalette::AlternateBase})
        palette.setColor(role, chosen.panel);
    for (const auto role : {QPalette::Base, QPalette::Button, QPalette::ToolTipBase})
        palette.setColor(role, chosen.paper);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, chosen.text);
        palette.setColor(QPalette::Disabled, role, withAlpha(chosen.mutedText, 0.65));
    }
    palette.setColor(QPalette::PlaceholderText, chosen.mutedText);
    palette.setColor(QPalette::Highlight, chosen.accent);
    palette.setColor(QPalette::HighlightedText, chosen.paper);
    palette.setColor(QPalette::Link, chosen.accent);
    palette.setColor(QPalette::Mid, chosen.border);
    if (chosen.dark)
        palette.setColor(QPalette::Button, chosen.panel.lighter(135));
    return palette;
}

QString styleSheetOf(const Theme& chosen) {
    QString sheet = R"(
        QLabel[role="heading"] { font-weight: 600; }
        QLabel[role="title"] { font-size: 17px; font-weight: 600; }
        QLabel[role="muted"] { color: @muted; }
        QFrame[role="bar"] { background: @panel; border: none; border-bottom: 1px solid @border; }
        QFrame[role="card"] { background: @paper; border: 1px solid @border; border-radius: 6px; }
        QPushButton[role="primary"] { background: @accent; color: @paper; border: none; border-radius: 4px;
                                      padding: 5px 14px; font-weight: 600; }
        QPushButton[role="primary"]:hover, QPushButton[role="primary"]:focus { background: @hover; }
        QPushButton[role="primary"]:disabled { background: @border; color: @muted; }
        QPushButton[role="link"] { background: none; color: @accent; border: none; padding: 0; }
        QPushButton[role="link"]:hover, QPushButton[role="link"]:focus { text-decoration: underline; }
        QFrame[role="footer"] { background: @panel; border: none; border-top: 1px solid @border; }
        QMenuBar { background: @panel; }
        QSplitter::handle { background: @border; }
        QSplitter::handle:horizontal { width: 1px; }
        QSplitter::handle:vertical { height: 1px; }
        QTabWidget::pane { border: none; border-top: 1px solid @border; }
        QTabBar { qproperty-drawBase: 0; }
        QTabBar::tab { background: transparent; color: @muted; padding: 6px 9px; border: none;
                       border-bottom: 2px solid transparent; }
        QTabBar::tab:hover { color: @text; }
        QTabBar::tab:selected { color: @accent; border-bottom-color: @accent; }
        QProgressBar { background: @border; border: none; border-radius: 3px; max-height: 6px; color: transparent; }
        QProgressBar::chunk { background: @accent; border-radius: 3px; }
        QHeaderView::section { background: @panel; color: @muted; border: none; border-bottom: 1px solid @border;
                               padding: 3px 6px; }
        QScrollBar { background: transparent; }
        QScrollBar:vertical { width: 11px; }
        QScrollBar:horizontal { height: 11px; }
        QScrollBar::handle { background: @border; border-radius: 3px; margin: 2px; }
        QScrollBar::handle:vertical { min-height: 28px; }
        QScrollBar::handle:horizontal { min-width: 28px; }
        QScrollBar::handle:hover { background: @muted; }
        QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
        QScrollBar::add-page, QScrollBar::sub-page { background: none; }
        QToolTip { background: @paper; color: @text; border: 1px solid @border; padding: 3px; }
    )";
    // Fusion outlines an empty box in a darker shade of the window, which a dark window does not have.
    if (chosen.dark)
        sheet += R"(
            QCheckBox::indicator:unchecked, QRadioButton::indicator:unchecked, QAbstractItemView::indicator:unchecked {
                width: 12px; height: 12px; border: 1px solid @muted; background: @paper; }
            QRadioButton::indicator:unchecked { border-radius: 7px; }
        )";
    const std::pair<const char*, QColor> colours[] = {{"@paper", chosen.paper},
                                                      {"@panel", chosen.panel},
                                                      {"@text", chosen.text},
                                                      {"@muted", chosen.mutedText},
                                                      {"@border", chosen.border},
                                                      {"@accent", chosen.accent},
                                                      {"@hover", chosen.accent.darker(115)}};
    for (const auto& [name, colour] : colours)
        sheet.replace(name, colour.name());
    return sheet;
}

} // namespace

QColor Theme::ofSide(Side side) const {
    return side == Side::Left ? left : side == Side::Right ? right : midline;
}

QColor Theme::series(int index) const {
    // Okabe and Ito's colours, without their yellow, then four of Paul Tol's.
    constexpr std::array<QRgb, 10> colours{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00,
                                           0x56B4E9, 0x6F4C9B, 0x999933, 0x882255, 0x777777};
    const QColor colour(colours[std::abs(index) % colours.size()]);
    return dark ? colour.lighter(125) : colour;
}

QColor Theme::ink(const QColor& colour) const {
    return dark ? colour.lighter(140) : colour.darker(130);
}

const Theme& lightTheme() {
    static const Theme colours{.dark = false,
                               .paper = 0xFFFFFF,
                               .panel = 0xF4F6F8,
                               .text = 0x1C2530,
                               .mutedText = 0x5F6B7A,
                               .border = 0xD8DDE4,
                               .grid = 0xDFE4EA,
                               .faintGrid = 0xF3F5F8,
                               .accent = 0x0B7285,
                               .warning = 0xA15C00,
                               .danger = 0xC0332B,
                               .success = 0x2B7A3B,
                               .left = 0x1A4A9C,
                               .right = 0xA8282A,
                               .midline = 0x222A35,
                               .otherTrace = 0x2F6B4F};
    return colours;
}

const Theme& darkTheme() {
    static const Theme colours{.dark = true,
                               .paper = 0x14181E,
                               .panel = 0x1D232B,
                               .text = 0xE1E6EC,
                               .mutedText = 0x96A1AF,
                               .border = 0x343D49,
                               .grid = 0x2B333E,
                               .faintGrid = 0x1A1F26,
                               .accent = 0x4CC2D6,
                               .warning = 0xF0B354,
                               .danger = 0xFF8078,
                               .success = 0x6FCF85,
                               .left = 0x85B4FF,
                               .right = 0xFF948C,
                               .midline = 0xD5DBE3,
                               .otherTrace = 0x7FCBA4};
    return colours;
}

const Theme& theme() {
    return darkThemeChosen ? darkTheme() : lightTheme();
}

void applyTheme(const Theme& chosen) {
    darkThemeChosen = chosen.dark;
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(QStyleFactory::create("Fusion"));
        QApplication::setFont(labelFont(12));
    }
    QApplication::setPalette(paletteOf(chosen));
    qApp->setStyleSheet(styleSheetOf(chosen));
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(float(alpha));
    return colour;
}

QFont labelFont(int pixelSize, QFont::Weight weight) {
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    // Shaping would give "-" and ":" alternate glyphs, which cannot be searched for or copied in a PDF.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

} // namespace nasion
