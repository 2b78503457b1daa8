using DesignLang.Editing.Starting;
using DesignLang.Tests.Support;

namespace DesignLang.Tests.Cli;

public sealed class NewTests : IDisposable
{
    private readonly Sandbox box = new();

    [Fact]
    public void Every_template_is_listed_and_is_sound_in_a_folder_of_its_own()
    {
        var listed = box.Mdl("new").Out;
        Assert.Distinct(Templates.All.Select(template => template.Name));
        foreach (var template in Templates.All)
        {
            Assert.Matches($@"\n  {template.Name} +\w", listed);
            Assert.Equal(0, box.Mdl("new", $"~/{template.Name}/mine", "--template", template.Name).Status);
        }

        Assert.DoesNotContain("error", box.Mdl("check", "~").Error);
    }

    [Fact]
    public void An_abbreviation_does_not_end_a_description() => Assert.Contains("No. 140", box.Mdl("new").Out);

    [Fact]
    public void A_name_picks_its_template_or_else_the_blank_one()
    {
        box.Mdl("new", "~/spring");
        Assert.Equal(File.ReadAllText(Repository.PathOf("samples/spring.mdl")), box.Read("spring.mdl"));
        Assert.Equal("Wrote lever.mdl, from the template `blank`\n", box.Mdl("new", "~/lever.mdl").Out);
        Assert.Contains("MDL1505: there is no template `sprng`\n  help: did you mean `spring`?", box.Mdl("new", "~/a", "--template", "sprng").Error);
    }

    [Fact]
    public void No_file_is_replaced()
    {
        box.Write("spring.mdl", "mine");
        box.Write("duty_cycle.csv", "mine");
        Assert.Contains("MDL1506", box.Mdl("new", "~/spring").Error);
        Assert.Contains("`duty_cycle.csv` is there already", box.Mdl("new", "~/duty_cycle").Error);
        Assert.Equal(["mine", "mine"], Directory.GetFiles(box.Folder).Select(File.ReadAllText));
    }

    public void Dispose() => box.Dispose();
}
