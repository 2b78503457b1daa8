using DesignLang.Reynolds;

if (args is not [var path])
{
    Console.Error.WriteLine("Solves the Reynolds equation and writes the runtime's table. Give the path of FilmTable.g.cs.");
    return 2;
}

var draft = path + ".tmp";
File.WriteAllText(draft, TableSource.Build());
File.Move(draft, path, overwrite: true);
return 0;
