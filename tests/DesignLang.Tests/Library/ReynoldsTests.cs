using System.Globalization;
using DesignLang.Reynolds;
using DesignLang.Runtime.Library;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Library;

public class ReynoldsTests
{
    public static TheoryData<string> PublishedRows =>
        [.. File.ReadLines(Repository.PathOf("tests/library/components/raimondi_boyd.csv")).Skip(1)];

    [Theory]
    [MemberData(nameof(PublishedRows))]
    public void TheSolverAgreesWithRaimondiAndBoyd(string row)
    {
        var cells = row.Split(',').Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray();
        var published = new FilmSolution(cells[3], double.DegreesToRadians(cells[4]), cells[5], cells[6], cells[7], cells[8]);

        // Their mesh was coarse for a thin film, so the published values are less exact above 0.6.
        AssertClose(published, FilmSolution.Of(cells[0], cells[1], around: 180, along: 16), cells[1] <= 0.6 ? 0.02 : 0.06);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.7)]
    public void AVeryShortBearingMatchesOcvirksClosedForm(double e)
    {
        const double Slenderness = 0.005;
        var film = FilmSolution.Of(Slenderness, e);

        var sommerfeld = Math.Pow(1 - e * e, 2) / (Math.PI * e * Slenderness * Slenderness * Math.Sqrt(Math.PI * Math.PI * (1 - e * e) + 16 * e * e));
        Assert.Equal(1, film.Sommerfeld / sommerfeld, 0.002);
        Assert.Equal(Math.Atan(Math.PI * Math.Sqrt(1 - e * e) / (4 * e)), film.Attitude, 0.002);
        Assert.Equal(Math.PI * (1 + e), film.Flow, 0.002);
        Assert.Equal(2 * e / (1 + e), film.SideFlow, 0.002);
    }

    [Fact]
    public void AFinerMeshChangesLittleInTheLongestThinnestFilm() =>
        AssertClose(FilmSolution.Of(4, 0.99, around: 540, along: 48), FilmSolution.Of(4, 0.99), 0.003);

    [Fact]
    public void TheTableAgreesWithTheSolverBetweenItsNodes()
    {
        var random = new Random(1958);
        for (var i = 0; i < 12; i++)
        {
            var slenderness = 0.25 * Math.Pow(16, random.NextDouble());
            var eccentricity = 1 / (1 + Math.Exp(i == 0 ? 10 : 7.5 - 12 * Math.Sqrt(random.NextDouble())));
            var solved = FilmSolution.Of(slenderness, eccentricity);

            AssertClose(solved, LookUp(slenderness, solved.Sommerfeld), 0.003);
            var film = Externs.ReynoldsFilm(slenderness, solved.Sommerfeld);
            Assert.Equal(1, film / (1 - eccentricity), 0.003);
            Assert.Equal(1, (1 - film) / eccentricity, 0.003);
        }
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.6)]
    [InlineData(1.3)]
    [InlineData(4)]
    public void FilmFrictionAndSideFlowMoveOneWayWithoutJumps(double slenderness)
    {
        const double Step = 1.01;
        for (var s = Externs.ReynoldsLeastSommerfeld(slenderness); s < 1e5; s *= Step)
        {
            var (here, next) = (LookUp(slenderness, s), LookUp(slenderness, s * Step));
            Assert.InRange(Externs.ReynoldsFilm(slenderness, s * Step) / Externs.ReynoldsFilm(slenderness, s), 1 + 1e-12, 1.012);
            Assert.InRange(next.Friction / here.Friction, 1.002, 1.012);
            Assert.InRange(here.SideFlow / next.SideFlow, 1 + 1e-12, 1.012);
        }
    }

    [Theory]
    [InlineData(0.249, 1)]
    [InlineData(4.01, 1)]
    [InlineData(1, 1e-4)]
    [InlineData(1, -1)]
    [InlineData(1, double.PositiveInfinity)]
    [InlineData(double.NaN, 1)]
    public void OutsideTheSolvedRangeThereIsNoValue(double slenderness, double sommerfeld)
    {
        Assert.Equal(double.NaN, Externs.ReynoldsFilm(slenderness, sommerfeld));
        Assert.Equal(double.NaN, Externs.ReynoldsFriction(slenderness, sommerfeld));
    }

    private static FilmSolution LookUp(double slenderness, double s) => new(
        s,
        Externs.ReynoldsAttitude(slenderness, s),
        Externs.ReynoldsFriction(slenderness, s),
        Externs.ReynoldsFlow(slenderness, s),
        Externs.ReynoldsSideFlow(slenderness, s),
        Externs.ReynoldsPressure(slenderness, s));

    private static void AssertClose(FilmSolution expected, FilmSolution actual, double tolerance)
    {
        Func<FilmSolution, double>[] variables = [f => f.Sommerfeld, f => f.Attitude, f => f.Friction, f => f.Flow, f => f.SideFlow, f => f.Pressure];
        Assert.True(variables.All(of => Math.Abs(of(actual) / of(expected) - 1) <= tolerance), $"expected {expected}\nbut got  {actual}");
    }
}
