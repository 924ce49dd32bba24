ALTER TABLE `keyturn_identities` ADD `provider_id` varchar(32) CHARACTER SET ascii COLLATE ascii_bin DEFAULT 'google' NOT NULL;--> statement-breakpoint
ALTER TABLE `keyturn_identities` ADD `email` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;--> statement-breakpoint
ALTER TABLE `keyturn_links` ADD `via` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;