#include "app/text/thai_words.h"

#include "app/text/carried_files.h"

#include <QFile>
#include <QTextBoundaryFinder>

#include <algorithm>
#include <vector>

namespace fragstack {
namespace {

constexpr QChar kZeroWidthSpace(0x200B);
constexpr qsizetype kLongestWord = 16;

constexpr QStringView kLoanwords =
    u"กราฟิก\nแกลเลอรี\nคีย์\nเคลียร์\nโค้ด\nเชดเดอร์\nซูม\nแซมเปิล\nแซมปลิง\nเดสก์ท็อป\nไดรเวอร์\n"
    u"ทาร์เก็ต\nเท็กซ์เจอร์\nไบต์\nไบแอส\nบัฟเฟอร์\nบั๊ก\nไปป์ไลน์\nพิกเซล\nพรีเซ็ต\nเฟรม\nแฟรกเมนต์\n"
    u"โฟลเดอร์\nฟังก์ชัน\nมัลติ\nมาสก์\nเมช\nเรนเดอร์\nแรสเตอร์\nวิวพอร์ต\nเวิร์กเบนช์\nสเตนซิล\nสไลด์\n"
    u"สล็อต\nอัลฟา\nอินพุต\nเอนจิน\nเอาต์พุต\n";

bool isThai(QChar c) {
    return c.script() == QChar::Script_Thai;
}

/// Spelling alone rules many breaks out: some vowels are written before their consonant, and other
/// vowels, the marks, a silent letter and the repeat sign belong to what stands before them.
bool mayStartWord(QStringView run, qsizetype at) {
    constexpr QStringView kLeading = u"เแโใไั";
    constexpr QStringView kFollowing = u"ะาำๅๆฯ";
    constexpr QChar kSilencer(0x0E4C);
    if (at == run.size())
        return true;
    return !kLeading.contains(run[at - 1]) && !kFollowing.contains(run[at]) && !run[at].isMark() &&
           !(at + 1 < run.size() && run[at + 1] == kSilencer);
}

/// The best way found to cut the letters up to some place.
struct Cutting {
    qsizetype unknownLetters = std::numeric_limits<int>::max();
    qsizetype pieces = 0;
    qsizetype lastStart = 0;
    bool lastIsWord = false;

    auto cost() const { return std::pair(unknownLetters, pieces); }
};

bool qtBreaksThai() {
    const QString twoWords = QStringLiteral("ทดสอบภาษา");
    return QTextBoundaryFinder(QTextBoundaryFinder::Line, twoWords).toNextBoundary() <
           twoWords.size();
}

} // namespace

ThaiWords::ThaiWords(const QString& listPath) : m_list(kLoanwords.toString()) {
    if (QFile file(listPath); file.open(QIODevice::ReadOnly | QIODevice::Text))
        m_list += QString::fromUtf8(file.readAll());
    // A single letter is in the list as an abbreviation, and would let any name fall apart.
    for (const QStringView word : QStringView(m_list).split(u'\n')) {
        if (word.size() > 1)
            m_words << word;
    }
}

// Maximal matching: the fewest letters outside any word, and then the fewest words.
QList<qsizetype> ThaiWords::wordStarts(QStringView run) const {
    std::vector<Cutting> best(run.size() + 1);
    best[0].unknownLetters = 0;
    for (qsizetype start = 0, next = 0; start < run.size(); start = next) {
        const auto offer = [&](qsizetype end, bool isWord) {
            const Cutting cutting{best[start].unknownLetters + (isWord ? 0 : end - start),
                                  best[start].pieces + 1, start, isWord};
            if (cutting.cost() <= best[end].cost())
                best[end] = cutting;
        };
        for (next = start + 1; !mayStartWord(run, next);)
            ++next;
        offer(next, false);
        for (qsizetype end = next; end <= std::min(run.size(), start + kLongestWord); ++end) {
            const QStringView piece = run.sliced(start, end - start);
            const QStringView word = piece.endsWith(u'ๆ') ? piece.chopped(1) : piece;
            if (mayStartWord(run, end) && m_words.contains(word))
                offer(end, true);
        }
    }

    // Letters that make no word are part of a name or a loanword, so no break goes beside them.
    QList<qsizetype> starts;
    for (qsizetype end = run.size(); best[end].lastStart > 0; end = best[end].lastStart) {
        if (best[end].lastIsWord && best[best[end].lastStart].lastIsWord)
            starts.prepend(best[end].lastStart);
    }
    return starts;
}

QString ThaiWords::separated(const QString& text) const {
    QString result;
    for (auto from = text.begin(); from != text.end();) {
        const auto first = std::find_if(from, text.end(), isThai);
        const auto last = std::find_if_not(first, text.end(), isThai);
        for (const qsizetype start : wordStarts(QStringView(first, last))) {
            result.append(QStringView(from, first + start)).append(kZeroWidthSpace);
            from = first + start;
        }
        result.append(QStringView(from, last));
        from = last;
    }
    return result;
}

QString withThaiBreaks(const QString& text) {
    if (std::ranges::none_of(text, isThai))
        return text;
    static const bool needed = !qtBreaksThai();
    if (!needed)
        return text;
    static const ThaiWords words(carriedPath("th_TH.dic"));
    return words.separated(text);
}

} // namespace fragstack
