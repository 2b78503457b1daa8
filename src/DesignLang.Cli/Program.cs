using DesignLang.Cli;
using DesignLang.Cli.Caching;
using DesignLang.Cli.Commands;
using DesignLang.Runtime.Hosting;

return Application.Run(args, new CommandContext(Streams.Standard(), CacheFolder.Usual()));
