"""Banks as people type them, and the messages that faulty ones get."""

import pytest

from tests.support import CORE_TEXT, items_of, situations_of, small_bank


def line_of(text, piece):
    return text[: text.index(piece)].count("\n") + 1


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("    require:", "    requires:", "Did you mean 'require'?"),
        ("let: V_a = w * span / 2", "let: V_a = w * spann / 2", "Did you mean 'span'?"),
        ("let: V_a = w * span / 2", "let: V_a = w + span", "cannot add"),
        ("let: V_a = w * span / 2", "let: V_a = w * span / 3", "but the solver gives"),
        ("0.08 <= sag / span <= 0.2", "sag > 2 * span", "the condition 'sag > 2 * span' fails"),
        ("model: parabolic", "model: parabollic", "Did you mean 'parabolic'?"),
        ("unit: mm, symbol: d}\n    req", "unit: mmm, symbol: d}\n    req", "not a known unit"),
        ("is {{ dia }} in", "is {{ diam }} in", "Did you mean 'dia'?"),
        ("id: shaft-torque", "id: pipeline-crossing ", "is repeated"),
        ("    difficulty: 1 ", "    title: Again ", "is repeated from line"),
        ("        answer: T\n", "\tanswer: T\n", "not valid YAML"),
        ("[30, 90]", "[90, 30]", "runs backward"),
        (r"a\cosh(x/a)", r"a\frac{x", "LaTeX"),
    ],
)
def test_a_fault_is_reported_with_file_line_and_cause(refusal, old, new, cause):
    bank = CORE_TEXT.replace(old, new)
    line = line_of(CORE_TEXT, old)
    message = refusal(bank)
    assert f"bank.yaml:{line}:" in message
    assert cause in message
    assert message.count("\n") == 1


@pytest.mark.parametrize(
    "statement",
    [
        "{{ x.__class__ }}",
        "{{ ''.join }}",
        "{{ self }}",
        "{% include 'paper.html.jinja' %}",
        "{{ 'a' * 10**9 }}",
        "{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}",
        "{{ undefined }}",
    ],
)
def test_text_can_run_no_code(refusal, statement):
    assert "bank.yaml:" in refusal(small_bank(statement=statement))


def test_yaml_tags_are_refused(refusal):
    assert "is not allowed" in refusal("templates: !!python/name:os.getcwd ''")


def test_a_figure_must_lie_inside_the_banks_folder(examsmith, tmp_path):
    (tmp_path / "bank").mkdir()
    (tmp_path / "outside.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    (tmp_path / "bank" / "link.svg").symlink_to(tmp_path / "outside.svg")
    for name in ("../outside.svg", str(tmp_path / "outside.svg"), "link.svg"):
        (tmp_path / "bank" / "bank.yaml").write_text(small_bank(figure={"file": name}))
        assert "outside this file's folder" in examsmith("generate", "--bank", "bank", status=2).err


def test_an_svg_cannot_pull_in_another_file(refusal, tmp_path):
    picture = '<svg xmlns="http://www.w3.org/2000/svg"><image href="../other.png"/></svg>'
    (tmp_path / "figure.svg").write_text(picture)
    assert "bank.yaml:" in refusal(small_bank(figure={"file": "figure.svg"}))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings_and_line_ends_load_the_same(generate, examsmith, tmp_path, encoding):
    text = CORE_TEXT.replace("a gorge", "the Peñaranda gorge – 30° off north")
    generate(bank=text)
    (tmp_path / "other.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    examsmith("generate", "--bank", "other.yaml", "--seed", 1, "--format", "json", "--out", "other")
    assert (tmp_path / "other/exam.json").read_bytes() == (tmp_path / "exam/exam.json").read_bytes()


def test_yamls_surprises_give_what_the_author_meant(generate):
    exam = generate(
        bank="""
        templates:
          - id: 1
            parameters: {a: {choices: [1e3]}, b: {choices: [010]}, scale: {choices: [1:30]}}
            statement: "{{ a }}, {{ b }} at {{ scale }}"
            questions: [{id: 2, ask: Is it?, right: No, wrong: [Yes, Off, 1:30]}]
        """
    )
    assert situations_of(exam)[0]["statement"] == "1000, 10 at 1:30"
    choices = items_of(exam["versions"][0])[0]["choices"]
    assert {choice["text"] for choice in choices} == {"No", "Yes", "Off", "1:30"}


def test_givens_name_the_models_inputs_and_own_names_win(generate):
    bank = small_bank(
        "{span: 40 m, dip: 4 m, mass: 1000 kg/m, length: 7 m}",
        let="y = H * length / 7 m",
        unit="kN",
        model="parabolic",
        givens={"span": "span", "sag": "dip", "w": "mass * g"},
    )
    assert items_of(generate(bank=bank)["versions"][0])[0]["answer"] == pytest.approx(490.5)


def test_a_condition_on_the_solvers_result_is_met_before_the_steps_run(generate):
    bank = small_bank(
        "{span: 100 m, sag: 9 m, w: 1 kN/m, rise: {range: [-9, 9], unit: m}}",
        unit="kN",
        model="parabolic",
        require=["V_a > V_b"],
        question_steps=[{"let": "V_a = w * span / 2 + H * abs(rise) / span"}, {"let": "y = V_a"}],
    )
    assert all(s["values"]["rise"] < 0 for s in situations_of(generate("--versions", 9, bank=bank)))


def test_an_svg_is_filled_in(generate, tmp_path):
    picture = (
        '<svg xmlns="http://www.w3.org/2000/svg"><text>{% '
        "if x > 2 %}far{% else %}near{% endif %}</text></svg>"
    )
    (tmp_path / "figure.svg").write_text(picture)
    exam = generate(bank=small_bank("{x: 3 m}", figure={"file": "figure.svg"}))
    assert "<text>far</text>" in situations_of(exam)[0]["figure"]["svg"]


@pytest.mark.parametrize("choices", ["[1,200, 1,500]", "[1,000]", "[1,5, 2,5]", "[900, 1,200]"])
def test_a_number_that_yaml_would_split_at_its_comma_is_refused(refusal, choices):
    bank = small_bank("{x: {choices: HERE, unit: m}}").replace("HERE", choices)
    assert "as one number or as two" in refusal(bank)


def test_a_list_without_any_spaces_is_read_as_written(generate):
    bank = small_bank("{x: {choices: HERE, unit: m}}").replace("HERE", "[100,200,300]")
    drawn = {s["given"]["x"]["value"] for s in situations_of(generate("--versions", 3, bank=bank))}
    assert drawn == {100, 200, 300}


@pytest.mark.parametrize(
    ("let", "fix"),
    [
        ("y = min(x * 1,500, 2000 m)", "Write 1500"),
        ("y = ceil(x)", "ceil(x / 5 mm) * 5 mm"),
        ("y = round(x, 2)", "Round to a step"),
        ("y = x if x == 'steel' else 2 * x", "compare numbers"),
    ],
)
def test_a_formula_in_a_spreadsheets_habits_gets_its_fix(refusal, let, fix):
    assert fix in refusal(small_bank(let=let))


def test_a_tolerance_in_points_is_absolute(generate, refusal):
    assert "needs an answer in %" in refusal(small_bank(question_tolerance="0.5 points"))
    bank = small_bank("{x: 40 %}", "y = x / 2", "%", question_tolerance="0.5 points")
    assert items_of(generate(bank=bank)["versions"][0])[0]["tolerance"] == 0.5


def test_text_choices_differ_and_none_of_the_above_stays_last(generate):
    exam = generate(
        "--versions",
        12,
        bank="""
        templates:
          - id: t
            parameters: {a: {range: [1, 4]}, b: {range: [1, 4]}}
            questions:
              - id: q
                ask: Which?
                right: "{{ a }}"
                wrong: [None of the above., "{{ b }}", All of the above]
        """,
    )
    items = [items_of(version)[0] for version in exam["versions"]]
    for item in items:
        first, second, *last = (choice["text"] for choice in item["choices"])
        assert first != second
        assert last == ["All of the above", "None of the above."]
    assert {item["key"] for item in items} == {"A", "B"}


@pytest.mark.parametrize(("solution", "low_point"), [(1, 20), (2, -60)])
def test_solution_picks_among_the_cables_that_fit(generate, solution, low_point):
    # Depths go as the squares of the distances: x / (60 - x) is 1/2 or -1/2.
    bank = small_bank(
        "{span: 60 m, depth_a: 3 m, depth_b: 12 m, w: 2 kN/m}",
        let="y = x_low",
        model="parabolic",
        solution=solution,
    )
    assert items_of(generate(bank=bank)["versions"][0])[0]["answer"] == pytest.approx(low_point)


def test_stars_between_numbers_are_not_taken_for_emphasis(generate, tmp_path):
    generate(bank=small_bank(statement="Take 2*3*4, w*L**2*(a)*b and *this*."), formats="html")
    page = (tmp_path / "exam/papers/A.html").read_text(encoding="utf-8")
    assert "2*3*4, w*L**2*(a)*b and <em>this</em>." in page
