#include "core/json/document.h"

#include <json/json.h>

#include <algorithm>
#include <charconv>
#include <utility>

namespace fragstack {
namespace {

std::vector<std::size_t> findLineStarts(std::string_view text) {
    std::vector<std::size_t> starts{0};
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool loneReturn = text[i] == '\r' && text.substr(i + 1, 1) != "\n";
        if (text[i] == '\n' || loneReturn)
            starts.push_back(i + 1);
    }
    return starts;
}

int numberAfter(std::string_view text, std::string_view lead) {
    int number = 0;
    if (const std::size_t at = text.find(lead); at != std::string_view::npos)
        std::from_chars(text.data() + at + lead.size(), text.data() + text.size(), number);
    return number;
}

/// JsonCpp explains itself in English only, so its messages are turned into codes.
Diagnostic syntaxProblem(std::string_view message) {
    const int line = numberAfter(message, "Line ");
    message = message.substr(0, message.find("\n* Line"));
    constexpr std::string_view kDuplicate = "Duplicate key: '";
    if (const std::size_t at = message.find(kDuplicate); at != std::string_view::npos) {
        const std::string_view name = message.substr(at + kDuplicate.size());
        return {
            Problem::DuplicateMember, {}, {std::string(name.substr(0, name.rfind('\'')))}, line};
    }
    constexpr std::pair<std::string_view, Problem> kCauses[] = {
        {"Missing ','", Problem::MissingComma},          {"Missing ':'", Problem::MissingColon},
        {"object member name", Problem::BadMemberName},  {"is not a number", Problem::BadNumber},
        {"Extra non-whitespace", Problem::TextAfterEnd},
    };
    for (const auto& [words, problem] : kCauses) {
        if (message.find(words) != std::string_view::npos)
            return {problem, {}, {}, line};
    }
    return {Problem::BadSyntax, {}, {}, line};
}

const Json::Value* child(const Json::Value& parent, const std::string& step) {
    if (parent.isArray() && step.starts_with('[')) {
        const auto index = static_cast<Json::ArrayIndex>(numberAfter(step, "["));
        return index < parent.size() ? &parent[index] : nullptr;
    }
    if (!parent.isObject())
        return nullptr;
    if (const Json::Value* exact = parent.find(step.data(), step.data() + step.size()))
        return exact;
    for (auto member = parent.begin(); member != parent.end(); ++member) {
        if (equalIgnoringCase(member.name(), step))
            return &*member;
    }
    return nullptr;
}

/// A list or an object that has not been closed yet.
struct Bracket {
    /// The text that stood last before it.
    std::string_view member;
    std::size_t offset = 0;
    std::int64_t commas = 0;
};

/// Shorter lists are left to the reader, which knows their whole path and the file's version.
std::optional<Diagnostic> overLimit(const Bracket& list, std::string_view upToEnd,
                                    std::span<const ListLimit> limits) {
    constexpr std::int64_t kHuge = 100'000;
    if (list.commas < kHuge)
        return std::nullopt;
    const bool trailing = upToEnd[upToEnd.find_last_not_of(" \t\r\n")] == ',';
    const std::int64_t entries = list.commas + (trailing ? 0 : 1);
    for (const ListLimit& limit : limits) {
        if (equalIgnoringCase(limit.member, list.member) && entries > limit.entries)
            return Diagnostic{Problem::TooMany,
                              {std::string(limit.member)},
                              {std::to_string(limit.entries), std::to_string(entries)}};
    }
    return std::nullopt;
}

} // namespace

JsonDocument::JsonDocument(std::string text, std::span<const ListLimit> limits)
    : m_text(std::move(text)), m_lineStarts(findLineStarts(m_text)),
      m_root(std::make_unique<Json::Value>()) {
    blankCommentsAndCheckShape(limits);
    if (m_text.find_first_not_of(" \t\r\n") == std::string::npos)
        throw InputError({Problem::EmptyFile});

    Json::CharReaderBuilder builder;
    builder["allowTrailingCommas"] = true;
    builder["allowSpecialFloats"] = true;
    builder["rejectDupKeys"] = true;
    builder["failIfExtra"] = true;
    builder["skipBom"] = false;
    const std::unique_ptr<Json::CharReader> reader(builder.newCharReader());
    std::string message;
    if (!reader->parse(m_text.data(), m_text.data() + m_text.size(), m_root.get(), &message))
        throw InputError(syntaxProblem(message));
}

JsonDocument::~JsonDocument() = default;

// JsonCpp refuses a comment before a colon or after a list's trailing comma, and its own nesting
// limit gives no line. Blanks keep every offset as it was.
void JsonDocument::blankCommentsAndCheckShape(std::span<const ListLimit> limits) {
    const auto fail = [this](Problem problem, std::size_t at,
                             std::vector<std::string> arguments = {}) {
        throw InputError({problem, {}, std::move(arguments), lineAt(at)});
    };
    const auto blank = [this](std::size_t from, std::size_t to) {
        for (std::size_t i = from; i < std::min(to, m_text.size()); ++i)
            m_text[i] = m_text[i] == '\n' || m_text[i] == '\r' ? m_text[i] : ' ';
    };
    std::vector<Bracket> open;
    std::string_view lastText;
    for (std::size_t i = 0; i < m_text.size(); ++i) {
        const std::string_view here = text().substr(i);
        if (here[0] == '"') {
            const std::size_t start = i;
            for (++i; i < m_text.size() && m_text[i] != '"' && m_text[i] != '\n'; ++i)
                i += m_text[i] == '\\' ? 1 : 0;
            if (i >= m_text.size() || m_text[i] != '"')
                fail(Problem::UnclosedText, start);
            lastText = here.substr(1, i - start - 1);
        } else if (here.starts_with("//")) {
            blank(i, m_text.find_first_of("\r\n", i));
        } else if (here.starts_with("/*")) {
            const std::size_t end = m_text.find("*/", i + 2);
            if (end == std::string::npos)
                fail(Problem::UnclosedText, i);
            blank(i, end + 2);
        } else if (here[0] == '{' || here[0] == '[') {
            open.push_back({std::exchange(lastText, {}), i});
            if (open.size() > kMaxNesting)
                fail(Problem::NestingTooDeep, i, {std::to_string(kMaxNesting)});
        } else if (here[0] == ',' && !open.empty()) {
            ++open.back().commas;
        } else if ((here[0] == '}' || here[0] == ']') && !open.empty()) {
            if (std::optional<Diagnostic> fault =
                    overLimit(open.back(), text().substr(0, i), limits)) {
                fault->line = lineAt(open.back().offset);
                throw InputError(*fault);
            }
            open.pop_back();
        } else if (here[0] == '\0') {
            fail(Problem::BadSyntax, i);
        }
    }
}

int JsonDocument::lineAt(std::size_t offset) const {
    return static_cast<int>(std::ranges::upper_bound(m_lineStarts, offset) - m_lineStarts.begin());
}

int JsonDocument::lineOf(const MemberPath& path) const {
    const Json::Value* value = m_root.get();
    for (const std::string& step : path) {
        const Json::Value* next = child(*value, step);
        if (!next)
            break;
        value = next;
    }
    return lineAt(static_cast<std::size_t>(value->getOffsetStart()));
}

} // namespace fragstack
