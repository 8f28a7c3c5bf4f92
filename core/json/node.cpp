#include "core/json/node.h"

#include "core/json/document.h"
#include "core/state/text.h"

#include <fast_float/fast_float.h>
#include <json/value.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace fragstack {
namespace {

/// Cuts between UTF-8 characters.
std::string shortened(std::string_view text) {
    std::size_t length = 48;
    if (text.size() <= length)
        return std::string(text);
    while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0) == 0x80)
        --length;
    return std::string(text.substr(0, length)) + "…";
}

/// Whether digits became an infinity or a zero, which only newer releases of fast_float report.
bool leftTheRange(std::string_view text, double value) {
    const std::string_view mantissa = text.substr(0, text.find_first_of("eE"));
    return (std::isinf(value) || value == 0) &&
           mantissa.find_first_of("123456789") != std::string_view::npos;
}

/// Reads "0.5", "+1e3", "0x0F", "0b1111", "NaN" and "-Infinity".
std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    const char* begin = text.data();
    const char* end = begin + text.size();
    for (const auto& [prefix, base] : {std::pair{"0x", 16}, std::pair{"0b", 2}}) {
        if (!equalIgnoringCase(text.substr(0, 2), prefix))
            continue;
        std::uint64_t bits = 0;
        const auto read = std::from_chars(begin + 2, end, bits, base);
        return read.ec == std::errc{} && read.ptr == end ? std::optional(static_cast<double>(bits))
                                                         : std::nullopt;
    }
    // libc++ before 20, and so Xcode 16, has no std::from_chars for a double.
    double value = 0;
    const auto read = fast_float::from_chars(begin, end, value);
    if (read.ec != std::errc{} || read.ptr != end || leftTheRange(text, value))
        return std::nullopt;
    return value;
}

} // namespace

JsonNode::JsonNode(const JsonDocument& document, const Json::Value& value, const JsonNode* parent,
                   std::string step)
    : m_document(&document), m_value(&value), m_parent(parent), m_step(std::move(step)) {}

bool JsonNode::isNull() const {
    return m_value->isNull();
}
bool JsonNode::isText() const {
    return m_value->isString();
}
bool JsonNode::isList() const {
    return m_value->isArray();
}
bool JsonNode::isObject() const {
    return m_value->isObject();
}

bool JsonNode::boolean() const {
    if (m_value->isBool())
        return m_value->asBool();
    const std::string written = spelling();
    const std::string_view word = trimmed(written);
    if (equalIgnoringCase(word, "true") || word == "1")
        return true;
    if (equalIgnoringCase(word, "false") || word == "0")
        return false;
    fail(Problem::ExpectedBoolean);
}

double JsonNode::number() const {
    if (m_value->isNumeric()) {
        // JsonCpp reads "-0" as an integer, and a lone "-" as 0.
        const double value = m_value->asDouble();
        if (const std::optional<double> exact = value == 0 ? parseNumber(spelling()) : value)
            return *exact;
        if (spelling() != "-")
            return value;
    } else if (isText()) {
        if (const std::optional<double> value = parseNumber(trimmed(m_value->asString())))
            return *value;
    }
    fail(Problem::ExpectedNumber, {spelling()});
}

std::optional<double> JsonNode::plainNumber() const {
    return m_value->isNumeric() ? std::optional(number()) : std::nullopt;
}

double JsonNode::finiteNumber() const {
    const double value = number();
    if (!(std::abs(value) <= std::numeric_limits<float>::max()))
        fail(Problem::ExpectedFinite);
    return value;
}

std::int64_t JsonNode::integer(std::int64_t lowest, std::int64_t highest) const {
    const double value = number();
    if (value != std::floor(value) || value < static_cast<double>(lowest) ||
        value > static_cast<double>(highest))
        fail(Problem::ExpectedInteger,
             {std::to_string(lowest), std::to_string(highest), spelling()});
    return static_cast<std::int64_t>(value);
}

std::string JsonNode::text() const {
    if (!isText())
        fail(Problem::ExpectedText);
    return m_value->asString();
}

void JsonNode::requireVersionUpTo(int supported) const {
    if (const std::int64_t found = integer(1, std::numeric_limits<int>::max()); found > supported)
        fail(Problem::NewerVersion, {std::to_string(found), std::to_string(supported)});
}

std::size_t JsonNode::choice(std::span<const std::string_view> choices) const {
    const std::string written = text();
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (equalIgnoringCase(choices[i], trimmed(written)))
            return i;
    }
    fail(Problem::UnknownName, {spelling(), std::string(nearestWord(choices, written))});
}

std::size_t JsonNode::nameIndex(const NameTable& table) const {
    const std::string written = text();
    if (const std::optional<std::size_t> index = findName(table, trimmed(written)))
        return *index;
    fail(Problem::UnknownName, {spelling(), std::string(nearestName(table, trimmed(written)))});
}

std::vector<JsonNode> JsonNode::items(std::size_t limit) const {
    if (!isList())
        fail(Problem::ExpectedList);
    if (m_value->size() > limit)
        fail(Problem::TooMany, {std::to_string(limit), std::to_string(m_value->size())});
    std::vector<JsonNode> nodes;
    nodes.reserve(m_value->size());
    for (const Json::Value& item : *m_value)
        nodes.emplace_back(*m_document, item, this, '[' + std::to_string(nodes.size()) + ']');
    return nodes;
}

std::vector<JsonNode> JsonNode::exactly(std::size_t count) const {
    if (isList() && m_value->size() != count)
        fail(Problem::WrongLength, {std::to_string(count), std::to_string(m_value->size())});
    return items(count);
}

std::vector<std::pair<std::string, JsonNode>> JsonNode::entries() const {
    if (!isObject())
        fail(Problem::ExpectedObject);
    std::vector<std::pair<std::string, JsonNode>> members;
    for (auto member = m_value->begin(); member != m_value->end(); ++member)
        members.emplace_back(member.name(),
                             JsonNode(*m_document, *member, this, shortened(member.name())));
    std::ranges::sort(members, {},
                      [](const auto& member) { return member.second.m_value->getOffsetStart(); });
    return members;
}

void JsonNode::readMembers(std::span<const std::string_view> known,
                           const std::function<void(std::size_t, const JsonNode&)>& read) const {
    std::vector<bool> seen(known.size());
    for (auto& entry : entries()) {
        const std::string_view name = trimmed(entry.first);
        JsonNode& node = entry.second;
        const auto match = std::ranges::find_if(
            known, [&](std::string_view each) { return equalIgnoringCase(each, name); });
        if (match == known.end())
            node.fail(Problem::UnknownMember,
                      {shortened(name), std::string(nearestWord(known, name))});
        const auto index = static_cast<std::size_t>(match - known.begin());
        if (seen[index])
            node.fail(Problem::DuplicateMember, {std::string(*match)});
        seen[index] = true;
        node.m_step = *match;
        read(index, node);
    }
}

std::optional<JsonNode> JsonNode::find(std::string_view member) const {
    if (!isObject())
        fail(Problem::ExpectedObject);
    for (auto each = m_value->begin(); each != m_value->end(); ++each) {
        if (equalIgnoringCase(trimmed(each.name()), member))
            return JsonNode(*m_document, *each, this, std::string(member));
    }
    return std::nullopt;
}

JsonNode JsonNode::require(std::string_view member) const {
    if (std::optional<JsonNode> found = find(member))
        return *found;
    fail(Problem::MissingMember, {std::string(member)});
}

MemberPath JsonNode::path() const {
    return m_parent ? m_parent->path() / m_step : MemberPath{};
}

int JsonNode::line() const {
    return m_document->lineAt(static_cast<std::size_t>(m_value->getOffsetStart()));
}

void JsonNode::fail(Problem problem, std::vector<std::string> arguments) const {
    throw InputError({problem, path(), std::move(arguments), line()});
}

std::string JsonNode::spelling() const {
    if (isText())
        return shortened(m_value->asString());
    const auto start = static_cast<std::size_t>(m_value->getOffsetStart());
    const std::string_view written = m_document->text().substr(
        start, static_cast<std::size_t>(m_value->getOffsetLimit()) - start);
    return shortened(written.substr(0, written.find_first_of("\r\n")));
}

} // namespace fragstack
