// `# ` starts a comment and `> ` a quotation, as often as either is a prompt. Only the words after it can tell.

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const PROGRAMS =
  words(`adduser apk apt apt-get aptitude blkid brew cargo cat cd chgrp chkconfig chmod chown chroot cmake cp crontab
  curl dd depmod df dmesg dnf docker dpkg du emerge fdisk firewall-cmd fsck gem git grep groupadd gzip ifconfig insmod ip iptables
  ldconfig ln ls lsblk lsmod mkdir mkfs mknod mkswap modprobe mv nano nmcli npm npx pacman parted passwd pip pkg podman poweroff ps
  psql pwd rm rmdir rmmod rpm rsync scp sed ssh su sudo swapoff swapon tar ufw umount uname useradd userdel usermod vi vim wget
  whoami yast yum zypper`);
/** Programs whose names also start a sentence. */
const VERBS = words('echo exit export kill make mount reboot service shutdown snap sync touch');

const PROSE =
  words(`an are be can configuration example file files here is it its must not of settings should sure that the then
  these this was when will you your`);
/** Words of prose that commands have too, as in `zypper in`. */
const SMALL = words('a and as by for from if in on only or to with');

/** `sure` has the name of a program, and `likely` an option, a path or an operator. `possible` is a few bare words. */
export type Likelihood = 'sure' | 'likely' | 'possible' | 'none';

/** How much a text looks like a shell's command. */
export function likelihoodOf(text: string): Likelihood {
  const bare = text.replace(/"[^"]*"|(?<!\w)'[^']*'/g, '""').replace(/ #.*/, '');
  const [name = '', ...rest] = bare
    .trim()
    .replace(/^([A-Z_]+=\S* +)+/, '')
    .split(/\s+/);
  const hasOption = rest.some((word) => /^--?\w/.test(word));
  const isPath = /^(\.\.?|\S*\/s?bin|\/etc\/(init|rc)\.d)\/\S+$/.test(name);
  // Any other path, with no option, is the name of the file that is shown.
  if (!isPath && !/^[a-z][\w.+-]*;?$/.test(name) && !(name.startsWith('/') && hasOption)) return 'none';
  const isBlock = /^(for \w+ in |(if|while|until) .*(\[|; *(then|do)\b))/.test(bare);
  const isProgram = isPath || PROGRAMS.has(name.split('.')[0] as string) || /.(ctl|adm)$/.test(name);
  const isWordy = [name, ...rest].some((word) => PROSE.has(word) || (SMALL.has(word) && !isProgram));
  const isProse = isWordy || rest[0] === '=' || /\w[.,:!?]$|\w, |\w'\w/.test(bare);
  if (isBlock || ((isProgram || VERBS.has(name)) && (hasOption || !isProse))) return 'sure';
  if (isProse) return 'none';
  return hasOption || rest.some((word) => /^([~.]*\/|[|>\\]|&&|\$)/.test(word)) ? 'likely' : 'possible';
}

/** Whether a command prints a file or the like, whose own comments then follow it. */
export function printsText(command: string): boolean {
  return /(^|[|;&] *)(sudo )?(z?cat|head|tail|less|more|[ez]?grep|getfacl|iptables-save|crontab -l|systemctl cat)\b(?!.*<<)[^|;&>]*$/.test(
    command,
  );
}
