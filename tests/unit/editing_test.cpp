// The editor, its files, and what the window stores.

#include <filesystem>

#include "editor/drafts.hpp"
#include "editor/link.hpp"
#include "editor/scanners/scanners.hpp"
#include "editor/stores.hpp"
#include "tests/unit/support.hpp"
#include "text/unicode.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

TextFile opened(const std::string& path) {
    return *TextFile::open(path, {{"mc"}, {"c"}});
}

// Gives a letter for each byte: k for a keyword, l for a literal, c for a comment, and a dot for the rest.
std::string ink_letters(Colouring& colouring, const std::string& text) {
    colouring.set_text(text);
    const std::map<Ink, char> letters{
        {Ink::keyword, 'k'}, {Ink::literal, 'l'}, {Ink::faint, 'c'}, {Ink::text, '.'}};
    std::string found;
    for (std::uint32_t offset = 0; offset < text.size(); ++offset)
        found += letters.at(colouring.ink_at(offset));
    return found;
}

std::string ink_letters(Language language, const std::string& text) {
    Colouring colouring(colour_scanner(language));
    return ink_letters(colouring, text);
}

}  // namespace

TEST_CASE("typing indents, and undo takes back a word at a time") {
    TextBuffer buffer;
    for (const char32_t each : std::u32string(U"if (ä) {\nreturn x;\n}"))
        each == '\n' ? buffer.break_line() : buffer.type(each);
    CHECK(buffer.text() == "if (ä) {\n    return x;\n}");
    for (int count = 0; count < 4; ++count) buffer.undo();
    CHECK(buffer.text() == "if (ä) {\n    return");
    buffer.select_all();
    buffer.indent(true);
    CHECK(buffer.text() == "    if (ä) {\n        return");
}

TEST_CASE("the cursor keeps its column over short lines and tabs") {
    TextBuffer buffer("abcdé f\nx\n\tyz");
    buffer.move(Motion::word_right);
    buffer.move(Motion::down);
    buffer.move(Motion::down);
    buffer.erase(Motion::left);
    CHECK(buffer.text() == "abcdé f\nx\n\tz");
}

TEST_CASE("any edits can be undone and redone, and never split a character") {
    Random random(5);
    const std::string start = "int ä;\n\t{ x }\n";
    TextBuffer buffer(start);
    for (int round = 0; round < 3000; ++round) {
        const auto motion = static_cast<Motion>(random.below(10));
        switch (random.below(10)) {
        case 0: buffer.erase(motion); break;
        case 1: buffer.insert("ρ\r\n\xff"); break;
        case 2: buffer.break_line(); break;
        case 3: buffer.indent(random.below(2) == 0); break;
        case 4: buffer.type(U"a{} ü\u0308"[random.below(6)]); break;
        case 5: buffer.toggle_comment(); break;
        case 6: buffer.replace_all(buffer.text().ends_with("ä") ? "ö\n" + start : buffer.text() + "ä"); break;
        default: buffer.move(motion, random.below(4) == 0);
        }
        REQUIRE(valid_utf8(buffer.text()) == buffer.text());
    }
    const std::string end = buffer.text();
    for (int round = 0; round < 3000; ++round) buffer.undo();
    CHECK(buffer.text() == start);
    for (int round = 0; round < 3000; ++round) buffer.redo();
    CHECK(buffer.text() == end);
}

TEST_CASE("colours come from the scanners, also for text that is half typed") {
    CHECK(ink_letters(Language::c, "int s=\"/*\";/* open\nif") == "kkk...llll.cccccccccc");
    CHECK(ink_letters(Language::c, "a/*\n*/if// /*\ndo") == ".ccccckkccccc.kk");
    CHECK(ink_letters(Language::c, "#include <a>") == "kkkkkkkk....");
    CHECK(ink_letters(Language::c, "\"open\nif '\n0x @ #") == "lllll.kk.l.ll...k");
    CHECK(ink_letters(Language::c, "print//\\\nif") == ".....cccccc");
    CHECK(ink_letters(Language::mc, "print//\\\nif") == "kkkkkccc.kk");
    CHECK(ink_letters(Language::assembly, "A: LoadC R-1 -5 # halt") == "...kkkkk.....ll.cccccc");
    CHECK(ink_letters(Language::assembly, "12x \"a\nhalt/*\nhalt") == "lll.ll.kkkkccccccc");
}

TEST_CASE("after any edit, the colours are those of a fresh scan") {
    const std::array pieces{"/*", "*/",   "//", "\n", "\n", "\\", "\"", "'",
                            "if", "halt", "#",  "1",  " ",  "/",  "*",  "ü"};
    for (const Language language : {Language::c, Language::assembly}) {
        Random random(3);
        Colouring colouring(colour_scanner(language));
        TextBuffer buffer;
        for (int round = 0; round < 600; ++round) {
            buffer.set_cursor(random.below(static_cast<int>(buffer.text().size()) + 1));
            if (random.below(2) == 0) buffer.erase(Motion::right);
            buffer.insert(pieces[random.below(pieces.size())]);
            REQUIRE(ink_letters(colouring, buffer.text()) == ink_letters(language, buffer.text()));
        }
    }
}

TEST_CASE("an edit in a long text scans only the lines around it") {
    int scanned = 0;
    Colouring colouring([&scanned, scanner = colour_scanner(Language::c)](std::string_view text) {
        ++scanned;
        return scanner(text);
    });
    std::string text;
    for (int line = 0; line < 20'000; ++line) text += "x = 1;\n";
    colouring.set_text(text);
    const auto middle = static_cast<std::uint32_t>(text.size() / 2);
    CHECK(colouring.ink_at(middle) == Ink::text);
    scanned = 0;
    colouring.set_text(text.insert(middle, "if "));
    CHECK(colouring.ink_at(middle) == Ink::keyword);
    CHECK(scanned == 2);
}

TEST_CASE("saving keeps the encoding and the line endings") {
    const TemporaryFolder folder;
    using namespace std::string_literals;
    const std::pair<std::string, std::string> cases[] = {{"//\xe4\r\n", "\r\n//\xe4\r\n"},
                                                         {"\xef\xbb\xbf;\r", "\xef\xbb\xbf\r;\r"},
                                                         {"\xff\xfe;\0\n\0"s, "\xff\xfe\n\0;\0\n\0"s},
                                                         {";", "\n;"}};
    for (const auto& [before, after] : cases) {
        TextFile file = opened(folder.write("a.mc", before));
        file.buffer().insert("\n");
        REQUIRE(file.save(file.path()));
        CHECK(folder.read("a.mc") == after);
        CHECK(!file.is_unsaved());
    }
}

TEST_CASE("a failed save loses neither the text nor the file") {
    const TemporaryFolder folder;
    TextFile file = opened(folder.write("a.mc", "//\xe4"));
    file.buffer().type(U'ρ');
    CHECK(!file.save(file.path()));
    file.use_utf8();
    CHECK(!file.save(folder.path + "/missing/a.mc"));
    CHECK(file.is_unsaved());
    CHECK(folder.read("a.mc") == "//\xe4");
}

TEST_CASE("a changed file does not replace unsaved text") {
    const TemporaryFolder folder;
    TextFile file = opened(folder.write("a.mc", "old"));
    file.buffer().replace_all("mine");
    folder.write("a.mc", "theirs");
    CHECK(file.check_file());
    CHECK(file.has_conflict());
    CHECK(file.buffer().text() == "mine");
    file.revert();
    CHECK(file.buffer().text() == "theirs");
    file.buffer().undo();
    CHECK(file.buffer().text() == "mine");
}

TEST_CASE("unsaved text is offered to the next window, until it is saved") {
    const TemporaryFolder folder;
    FolderStorage storage(folder.path + "/new/config");
    TextFile file = opened(folder.write("a.c", "saved\r\n"));
    file.buffer().insert("not ");
    REQUIRE(DraftStore(storage, "one").keep(file));

    const StoredDraft stored = *DraftStore(storage, "two").load().at(0);
    TextFile recovered = TextFile::recover(stored.draft.content, stored.draft.path);
    CHECK((recovered.is_unsaved() && !stored.is_own));
    REQUIRE(recovered.save(recovered.path()));
    CHECK(folder.read("a.c") == "not saved\r\n");
    REQUIRE(DraftStore(storage, "one").keep(recovered));
    CHECK(storage.names().empty());
}

TEST_CASE("damaged settings are set aside") {
    const TemporaryFolder folder;
    FolderStorage storage(folder.path);
    for (const std::string& text :
         {std::string("{\"format\": 1, \"zo"), std::string(R"({"format": 1, "zoom": "big"})"),
          std::string(R"({"format": 2})"), std::string(100000, '[')}) {
        folder.write("settings.json", text);
        CHECK(contains(SettingsStore(storage).load().error(), "set aside"));
        CHECK(folder.read("settings.json.damaged") == text);
    }
}

TEST_CASE("what format 1 stored still opens") {
    const Settings settings = parse_settings(project_file("tests/stored/settings-1.json")).value();
    CHECK(settings ==
          Settings{Theme::dark, 1.25F, 0.5F, 1600, 900, {{"", {0.125F}}}, {"/home/student/fac.mc"}});
    CHECK(parse_settings(to_json(settings)) == settings);
    const Draft draft = parse_draft(project_file("tests/stored/unsaved-1.txt")).value();
    CHECK(draft.content.text == "print(1); // Größe\n");
    CHECK(draft.content.format == TextFormat{Encoding::utf16_little, true, LineEnding::crlf});
    CHECK(*decode_link(project_file("tests/stored/link-1.txt")) ==
          SharedLinkState{"a.mc", "mc", "print(1);\n", {.step = 4, .input = "5\n"}});
}

TEST_CASE("format 1 is still written as it was") {
    const std::string draft = project_file("tests/stored/unsaved-1.txt");
    CHECK(to_json(parse_draft(draft).value()) == draft);
    const std::string link = project_file("tests/stored/link-1.txt");
    CHECK(*encode_link(*decode_link(link)) == link);
    const auto without_space = [](std::string text) {
        std::erase_if(text, [](char each) { return each == ' ' || each == '\n'; });
        return text;
    };
    const std::string settings = project_file("tests/stored/settings-1.json");
    CHECK(without_space(to_json(parse_settings(settings).value())) == without_space(settings));
}

TEST_CASE("drafts and links of the second format hold several files") {
    Companions companions{.carried = {{"data.bin", std::string("\0\xFF", 2)}, {"stack.c", "int top;\n"}},
                          .macros = {"N=2"},
                          .arguments = {"two words"},
                          .is_strict = true,
                          .encoding = "GBK"};
    const std::string link = project_file("tests/stored/link-2.txt");
    CHECK(*decode_link(link) ==
          SharedLinkState{"main.c", "c", "int main(void) {}\n", {.step = 4, .input = "5\n"}, companions});
    CHECK(*encode_link(*decode_link(link)) == link);

    const std::string stored = project_file("tests/stored/unsaved-2.txt");
    const Draft draft = parse_draft(stored).value();
    companions.source_paths = {"/course/list.c"};
    companions.include_folders = {"/course/include"};
    CHECK(draft.companions == companions);
    CHECK(*encode(draft.content.text, draft.content.format) == "int main(void) {} // \xB3\xC9\xBC\xA8\r\n");
    CHECK(to_json(draft) == stored);

    // A link must not lead to the files of whoever opens it.
    CHECK(decode_link(*encode_link({.companions = companions}))->companions.source_paths.empty());
}

TEST_CASE("a draft of the third format holds the unsaved parts, and is written only for them") {
    const std::string stored = project_file("tests/stored/unsaved-3.txt");
    Draft draft = parse_draft(stored).value();
    CHECK(to_json(draft) == stored);
    CHECK(draft.time == 1'772'546'700);
    const TextFile main = files_from(draft);
    CHECK(main.buffer().text() == "#include \"list.h\"\n");
    CHECK(main.parts().front().path() == "/course/list.h");
    CHECK(*main.parts().front().bytes() ==
          "// Gr\xF6\xDF"
          "e\r\n");
    draft.parts.clear();
    CHECK(contains(to_json(draft), "\"format\":1"));
}

TEST_CASE("an early draft has the date of its own file, which shows whether the source is newer") {
    const TemporaryFolder folder;
    FolderStorage storage(folder.path);
    const std::string source = folder.write("a.mc", "theirs");
    const std::string stored = folder.write(
        "unsaved-old.txt", to_json(Draft{.path = source, .content = {.name = "a.mc", .text = "mine"}}));
    const auto warning_if_older_by = [&](int hours) {
        std::filesystem::last_write_time(
            stored, std::filesystem::last_write_time(source) - std::chrono::hours(hours));
        const Draft draft = DraftStore(storage, "new").load().at(0)->draft;
        CHECK(std::abs(file_time(source).value() - draft.time.value() - hours * 3600LL) <= 1);
        return summary_of(draft)->warning;
    };
    CHECK(contains(warning_if_older_by(2), "a.mc has been changed since"));
    CHECK(contains(warning_if_older_by(-2), "a.mc may have been changed since"));
    CHECK(!date_text(INT64_MAX));
}

TEST_CASE("the optional members of settings and links take defaults, and are kept if they are set") {
    Settings settings = parse_settings(project_file("tests/stored/settings-1.json")).value();
    CHECK((settings.views.empty() && settings.base == 10 && !settings.shows_addresses));
    settings.views["c"] = "machine";
    settings.base = 16;
    settings.shows_addresses = true;
    CHECK(parse_settings(to_json(settings)) == settings);
    CHECK(parse_settings(R"({"format": 1, "base": 7})")->base == 10);

    for (const std::string name : {"link-1.txt", "link-2.txt"}) {
        SharedLinkState state = *decode_link(project_file("tests/stored/" + name));
        CHECK(state.progress.view.empty());
        state.progress.view = "program";
        CHECK(*decode_link(*encode_link(state)) == state);
    }
}

TEST_CASE("a link gives back its state, or says what is wrong with it") {
    for (const Compilation& example : compilations_in("programs")) {
        const SourceFile& source = (*example.sources)[main_file];
        const SharedLinkState state{.name = source.name(),
                                    .type = "c",
                                    .text = source.text(),
                                    .progress = {.step = 36, .input = "ü\n", .is_input_closed = true}};
        CHECK(*decode_link(*encode_link(state)) == state);
    }
    const std::string link = project_file("tests/stored/link-1.txt");
    for (std::size_t length = 0; length < link.size(); ++length)
        CHECK(contains(decode_link(link.substr(0, length)).error(), "damaged"));
    CHECK(contains(decode_link("v3.abc.0").error(), "newer"));
    CHECK(contains(decode_link(std::string(max_link_length + 1, 'v')).error(), "too large"));
    CHECK(encode_link({.text = std::string(74000, 'x')}));
    CHECK(contains(encode_link({.text = std::string(75000, 'x')}).error(), "too large"));
}
